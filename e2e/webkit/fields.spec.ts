import cases from '../cases/fields.json' with { type: 'json' }
import { runCase } from '../support/fields.ts'
import { sharedTest as test } from './driver.ts'
import { runTypedCase, typedCases } from '../support/typed.ts'

for (const entry of cases) test(entry.name, ({ page, open }) => runCase({ page, open }, entry))

for (const entry of typedCases(cases))
  test(`typed: ${entry.name}`, ({ page, open }) => runTypedCase({ page, open }, entry))
