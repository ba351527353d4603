import cases from '../cases/fields.json' with { type: 'json' }
import { runCase } from '../support/fields.ts'
import { sharedTest as test } from './driver.ts'

for (const entry of cases) test(entry.name, ({ page, open }) => runCase({ page, open }, entry))
