import { spawnSync } from 'node:child_process'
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
