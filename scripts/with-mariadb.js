// Runs a command while a MariaDB is up, with its port in GRAFT_MYSQL_PORT.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { startMariaDb } from './mariadb.js'
import { projectRoot } from './run.js'

const { port, stop } = await startMariaDb()
const env = { ...process.env, GRAFT_MYSQL_PORT: `${port}` }
const command = spawn(process.argv.slice(2).join(' '), {
  cwd: projectRoot,
  env,
  shell: true,
  stdio: 'inherit',
})
const [status] = await once(command, 'exit')
await stop()
process.exitCode = status ?? 1
