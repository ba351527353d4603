// What the kit, and anything else, weighs: minified and gzipped.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { projectRoot } from './run.js'

/** @param {string | Buffer} code */
export const gzipped = (code) => gzipSync(code, { level: 9 }).length

/** @param {string} path */
export const sizeOfFile = (path) => gzipped(readFileSync(join(projectRoot, path)))
