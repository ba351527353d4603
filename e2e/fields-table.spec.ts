import cases from './cases/fields.json' with { type: 'json' }
import { runCase } from './support/fields.ts'
import { test } from './support/shared-page.ts'
import { runTypedCase, typedCases } from './support/typed.ts'

// The table is model-written. In `start` and `text`, a `|` is the caret; a `null` value is flagged.
for (const entry of cases) test(entry.name, ({ page, open }) => runCase({ page, open }, entry))

for (const entry of typedCases(cases))
  test(`typed: ${entry.name}`, ({ page, open }) => runTypedCase({ page, open }, entry))
