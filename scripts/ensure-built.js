// Builds the kit and the sample for a test command, unless GRAFT_BUILT says that both are fresh.
import { run } from './run.js'

if (!process.env.GRAFT_BUILT && !run('npm run build && npm run build:sample')) process.exit(1)
