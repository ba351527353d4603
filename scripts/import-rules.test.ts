// @vitest-environment node
import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { projectRoot } from './run.js'

const ALLOWED = {
  'src/modal/a.ts': '../dom/listen.ts',
  'src/modal/b.ts': '../build/build.ts',
  'src/dom/a.ts': './listen.ts',
  'src/server/app/a.ts': '../../model/html.ts',
  'src/server/app/b.ts': '../http/summary.ts',
  'src/model/a.ts': '../formats/number.ts',
  'src/model/defaults/a.ts': '../html.ts',
}
const REFUSED = {
  'src/modal/c.ts': '../notifications/notify.ts',
  'src/modal/d.ts': '../index.ts',
  'src/dom/b.ts': '../build/build.ts',
  'src/build/a.ts': '../modal/modal.ts',
  'src/modal/e.ts': '../model/html.ts',
  'src/model/b.ts': '../dom/messages.ts',
  'src/model/c.ts': 'node:fs',
  'src/model/defaults/b.ts': '../../server/index.ts',
  'src/server/a.ts': '../dom/listen.ts',
  'src/server/app/c.ts': '../../modal/modal.ts',
  'src/a.ts': './server/index.ts',
}

test('the linter keeps imports pointing one way', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'graft-lint-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  copyFileSync(join(projectRoot, '.oxlintrc.json'), join(cwd, '.oxlintrc.json'))
  for (const [file, target] of Object.entries({ ...ALLOWED, ...REFUSED })) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true })
    writeFileSync(join(cwd, file), `export { name } from '${target}'\n`)
  }
  const { stdout } = spawnSync(join(projectRoot, 'node_modules/.bin/oxlint'), ['--format=json'], {
    cwd,
  })
  const flagged = JSON.parse(stdout).diagnostics.map(({ filename }) => filename)
  expect(flagged.sort()).toEqual(Object.keys(REFUSED).sort())
})
