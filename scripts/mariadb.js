// A MariaDB of the tests' own, on loopback, in a folder that goes when it stops. With the path of a
// mysqld in GRAFT_MYSQLD, it is that MySQL.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir, userInfo } from 'node:os'
import { delimiter, join } from 'node:path'
import { findProgram } from './browser.js'
import { freePort } from './run.js'

const env = { ...process.env, PATH: `${process.env.PATH}${delimiter}/usr/sbin` }
const findServer = () => findProgram(['mariadbd'], 'GRAFT_MYSQLD', env)
const findInstaller = () => findProgram(['mariadb-install-db'], '', env)

export const hasMariaDb = () => !!findServer() && !!findInstaller()

/** @param {{ isRoot: boolean, run: (command: string) => boolean }} machine */
export function ensureMariaDb({ isRoot, run }) {
  if (!hasMariaDb() && isRoot)
    run('apt-get update && apt-get install -y --no-install-recommends mariadb-server')
  if (!hasMariaDb())
    throw new Error('The MySQL tests need MariaDB. On Debian: sudo apt-get install mariadb-server')
}

/** @param {string[]} options */
async function launch(options) {
  const server = spawn(`${findServer()}`, options, { stdio: ['ignore', 'ignore', 'pipe'] })
  const ended = once(server, 'exit')
  let log = ''
  await new Promise((resolve, reject) => {
    server.stderr.on(
      'data',
      (text) => (log += text).includes('ready for connections') && resolve(undefined),
    )
    ended.then(() => reject(new Error(`${findServer()} did not start:\n${log}`)))
  })
  return { server, ended }
}

/** @param {string[]} options */
function createMariaDbData(options) {
  const own = ['--auth-root-authentication-method=normal', '--skip-test-db']
  execFileSync(`${findInstaller()}`, [...options, ...own], { env, stdio: 'pipe' })
  return []
}

/**
 * @param {string[]} options
 * @param {string} folder
 */
function createMysqlData(options, folder) {
  const script = join(folder, 'root.sql')
  writeFileSync(
    script,
    "create user root@'127.0.0.1';\ngrant all on *.* to root@'127.0.0.1' with grant option;\n",
  )
  const own = ['--initialize-insecure', `--init-file=${script}`]
  execFileSync(`${findServer()}`, [...options, ...own], { stdio: 'pipe' })
  // Its second protocol would listen on a fixed port.
  return ['--mysqlx=off']
}

/**
 * Its `root` has no password.
 * @param {string[]} more Options for the server.
 */
export async function startMariaDb(more = []) {
  const folder = mkdtempSync(join(tmpdir(), 'graft-mariadb-'))
  const shared = [
    '--no-defaults',
    `--datadir=${join(folder, 'data')}`,
    // A server that starts deletes every temporary table in this folder, another server's too.
    `--tmpdir=${folder}`,
    `--user=${userInfo().username}`,
    '--innodb-use-native-aio=0',
  ]
  const own = process.env.GRAFT_MYSQLD ? createMysqlData(shared, folder) : createMariaDbData(shared)
  const port = await freePort()
  const listening = [
    '--bind-address=127.0.0.1',
    `--port=${port}`,
    `--socket=${join(folder, 'socket')}`,
    '--skip-name-resolve',
  ]
  const options = [...shared, ...own, ...listening, ...more]
  let running = await launch(options)
  /** @param {NodeJS.Signals} signal */
  async function end(signal) {
    running.server.kill('SIGCONT')
    running.server.kill(signal)
    await running.ended
  }
  return {
    port,
    freeze: () => running.server.kill('SIGSTOP'),
    thaw: () => running.server.kill('SIGCONT'),
    crash: () => end('SIGKILL'),
    async restart() {
      running = await launch(options)
    },
    async stop() {
      await end('SIGTERM')
      rmSync(folder, { recursive: true })
    },
  }
}
