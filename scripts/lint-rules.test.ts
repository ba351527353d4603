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
  'src/modal/link/a.ts': '../dialog/modal.ts',
  'src/modal/link/b.ts': '../../dom/listen.ts',
  'src/fields/a.ts': '../control/control.ts',
  'src/control/a.ts': '../dom/listen.ts',
  'src/bindings/a.ts': '../fields/state.ts',
  'src/react/a.ts': '../bindings/link.ts',
  'src/dom/a.ts': './listen.ts',
  'src/server/app/a.ts': '../../model/html.ts',
  'src/server/app/b.ts': '../http/summary.ts',
  'src/model/a.ts': '../formats/number.ts',
  'src/model/defaults/a.ts': '../html.ts',
}
const REFUSED = {
  'src/modal/c.ts': '../notifications/notify.ts',
  'src/modal/link/c.ts': '../../notifications/notify.ts',
  'src/modal/link/d.ts': '../../derived/parts.ts',
  'src/modal/d.ts': '../index.ts',
  'src/bindings/b.ts': 'react',
  'src/vue/a.ts': '../fields/state.ts',
  'src/modal/f.ts': '../bindings/link.ts',
  'src/dom/b.ts': '../build/build.ts',
  'src/dom/c.ts': '../control/control.ts',
  'src/control/b.ts': '../formats/number.ts',
  'src/control/c.ts': '../fields/state.ts',
  'src/build/a.ts': '../modal/modal.ts',
  'src/modal/e.ts': '../model/html.ts',
  'src/model/b.ts': '../dom/messages.ts',
  'src/model/c.ts': 'node:fs',
  'src/model/defaults/b.ts': '../../server/index.ts',
  'src/server/a.ts': '../dom/listen.ts',
  'src/server/app/c.ts': '../../modal/modal.ts',
  'src/a.ts': './server/index.ts',
}

/** The files that the project's rules refuse. */
function refusedAmong(sources) {
  const cwd = mkdtempSync(join(tmpdir(), 'graft-lint-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  copyFileSync(join(projectRoot, '.oxlintrc.json'), join(cwd, '.oxlintrc.json'))
  for (const [file, code] of sources) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true })
    writeFileSync(join(cwd, file), code)
  }
  const { stdout } = spawnSync(join(projectRoot, 'node_modules/.bin/oxlint'), ['--format=json'], {
    cwd,
  })
  return JSON.parse(stdout).diagnostics.map(({ filename }) => filename)
}

test('the linter keeps imports pointing one way', () => {
  const flagged = refusedAmong(
    Object.entries({ ...ALLOWED, ...REFUSED }).map(([file, target]) => [
      file,
      `export { name } from '${target}'\n`,
    ]),
  )
  expect(flagged.sort()).toEqual(Object.keys(REFUSED).sort())
})

test('it refuses any, nested ternaries and comma expressions in all the source', () => {
  const dense = {
    'src/control/any.ts': 'export const same = (value: any) => value',
    'src/bricks/any.ts': 'export const same = (value: any) => value',
    'src/form-values/any.ts': 'export const same = (value: any) => value',
    'src/model/any.ts': 'export const same = (value: any) => value',
    'src/server/app/any.ts': 'export const same = (value: any) => value',
    'src/fields/ternary.ts': 'export const sign = (n: number) => (n < 0 ? -1 : n > 0 ? 1 : 0)',
    'src/modal/comma.ts': 'export const run = (action: () => void) => (action(), true)',
  }
  const plain = ['src/fields/plain.ts', 'export const size = (n: number) => (n < 0 ? -n : n)']
  expect(refusedAmong([...Object.entries(dense), plain]).sort()).toEqual(Object.keys(dense).sort())
})
