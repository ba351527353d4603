// The entry `graftkit/auto`: the loader for a bundler, which makes a file of each `import()`.
import { SCRIPTS, STYLES } from '../derived/imports.ts'
import { startLoader } from './loader.ts'
import { arrive, arrived, hasWholeStylesheet, PATIENCE_MS, within } from './parts.ts'

const requests: Record<string, Promise<unknown>> = {}

function warn(what: string, cause: unknown): void {
  console.warn(new Error(`Graft: ${what} could not be loaded`, { cause }))
}

async function importPart(part: string): Promise<void> {
  const styles = hasWholeStylesheet()
    ? undefined
    : STYLES[part]?.().catch((cause) => warn(`the styles of "${part}"`, cause))
  try {
    const [core, exports] = await Promise.all([import('./core.ts'), SCRIPTS[part]?.()])
    if (!arrived.core) arrive('core', core)
    if (styles) await within(PATIENCE_MS, styles)
    if (exports) arrive(part, exports)
  } catch (cause) {
    delete requests[part]
    warn(`the part "${part}"`, cause)
  }
}

if (typeof document !== 'undefined') startLoader((part) => (requests[part] ??= importPart(part)))
