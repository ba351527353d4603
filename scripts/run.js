import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { fileURLToPath } from 'node:url'

export const projectRoot = fileURLToPath(new URL('..', import.meta.url))

/**
 * Runs a command in the project, with its output shown, and says whether it succeeded.
 * @param {string} command A whole command line. A shell finds `npm.cmd` on Windows.
 * @returns {boolean}
 */
export function run(command) {
  return spawnSync(command, { cwd: projectRoot, shell: true, stdio: 'inherit' }).status === 0
}

/** A loopback port that nothing listens on, for a server that cannot choose its own. */
export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = /** @type {import('node:net').AddressInfo} */ (probe.address())
  await once(probe.close(), 'close')
  return port
}
