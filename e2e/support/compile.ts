import { spawnSync } from 'node:child_process'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { projectRoot } from '../../scripts/run.js'

/** Compiles TypeScript files as a user's project would, with `graftkit` installed as this clone's build. */
export function compile(folder, files, options = {}) {
  mkdirSync(join(folder, 'node_modules'), { recursive: true })
  symlinkSync(projectRoot, join(folder, 'node_modules/graftkit'), 'junction')
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    types: [],
    ...options,
  }
  const project = {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    ...files,
  }
  for (const [name, text] of Object.entries(project)) writeFileSync(join(folder, name), text)
  const { status, stdout } = spawnSync(join(projectRoot, 'node_modules/.bin/tsc'), { cwd: folder })
  if (status) throw new Error(`tsc failed:\n${stdout}`)
}
