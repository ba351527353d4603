// Runs the server's tests on Oracle's MySQL, in each version that the command line names. It gets them from
// conda-forge with micromamba.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { findProgram } from './browser.js'
import { projectRoot, run } from './run.js'

const TESTED_VERSIONS = ['8.4', '9.6']

/** @param {string} version */
function ensureServer(version) {
  if (!/^\d+(\.\d+)*$/.test(version)) throw new Error(`"${version}" is no version, such as 9.6.`)
  const prefix = join(projectRoot, 'node_modules/.cache', `mysql-${version}`)
  const server = join(prefix, 'bin/mysqld')
  if (existsSync(server)) return server
  if (!findProgram(['micromamba'], ''))
    throw new Error('This needs micromamba. Or name a mysqld in GRAFT_MYSQLD, and run test:mysql.')
  const channel = '--override-channels --channel conda-forge'
  if (
    !run(`micromamba create --yes --quiet --prefix "${prefix}" ${channel} mysql-server=${version}`)
  )
    throw new Error(`MySQL ${version} could not be installed: see above.`)
  return server
}

try {
  for (const version of process.argv[2] ? process.argv.slice(2) : TESTED_VERSIONS) {
    process.env.GRAFT_MYSQLD = ensureServer(version)
    console.log(`MySQL ${version}`)
    if (!run('node scripts/with-mariadb.js vitest run src/server')) process.exitCode = 1
  }
} catch (error) {
  console.error(/** @type {Error} */ (error).message)
  process.exit(1)
}
