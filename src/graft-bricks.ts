// The entry of dist/graft-bricks.js.
import * as bricks from './bricks/index.ts'
import './bricks/register.ts'

const page = globalThis as { Graft?: object }

Object.assign((page.Graft ??= {}), bricks)
