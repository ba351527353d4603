// @vitest-environment node
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { projectRoot } from './run.js'

const PAGES = readdirSync(join(projectRoot, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name))

const proseOf = (page) =>
  readFileSync(join(projectRoot, page), 'utf8').replace(/^```.*?^```/gms, '')

/** A heading's anchor, as GitHub makes it. */
const anchorFor = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-')

const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorFor(heading))

const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }))

const resolves = ({ file, anchor }) =>
  existsSync(join(projectRoot, file)) && (anchor === undefined || anchorsOf(file).includes(anchor))

test.each(['README.md', ...PAGES])('every relative link in %s resolves', (page) => {
  expect(linksOf(page).filter((link) => !resolves(link))).toEqual([])
})

test('every page is linked from the README of its folder, or else from the main one', () => {
  for (const page of PAGES) {
    const own = join(dirname(page), 'README.md')
    const index = own !== page && PAGES.includes(own) ? own : 'README.md'
    expect(
      linksOf(index).map(({ file }) => file),
      index,
    ).toContain(page)
  }
})
