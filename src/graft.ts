// The entry of dist/graft.js.
import * as formats from './formats/index.ts'
import * as kit from './index.ts'
import './register.ts'

const page = globalThis as { Graft?: Partial<typeof kit> }

// The first copy owns the registrations, so a second one must not replace its functions.
if (!page.Graft?.build) page.Graft = { ...page.Graft, ...formats, ...kit }
