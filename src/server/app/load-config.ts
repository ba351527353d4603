// Puts the layers of settings together, and refuses a whole that is unsafe or incomplete.
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { show } from '../../model/metadata.ts'
import { isInside, namedFile } from '../http/assets.ts'
import { serverError } from '../peers.ts'
import { DEFAULT_FILE } from '../storage/sqlite.ts'
import { certificatesIn } from './certificates.ts'
import { layerOf, overlay, readLayer, type Layer } from './config-file.ts'
import type { Config } from './config.ts'

const FILES = ['config.yaml', 'local.yaml']

const defaultsIn = (folder: string): Config => ({
  name: 'Graft',
  environment: process.env.NODE_ENV === 'production' ? 'production' : 'development',
  host: '127.0.0.1',
  port: 3000,
  signUp: false,
  public: [],
  locales: ['en'],
  database: { engine: 'sqlite' },
  mailFolder: join(folder, 'data/mail'),
  assetPath: join(folder, 'public'),
  frontScripts: [],
  onDemand: false,
  stylesheets: [],
  scriptCalls: [],
})

function problemsIn(config: Config, folder: string): string[] {
  const { environment, smtp, locales, assetPath, mailFolder } = config
  const database = config.database as Layer
  const needed = {
    ...(environment === 'production' && { secret: config.secret, smtp, url: config.url }),
    ...(smtp && { 'smtp.host': smtp.host, 'smtp.from.email': smtp.from?.email }),
    ...(database.engine === 'mysql' && { 'database.database': database.database }),
    locales: locales[0],
  }
  const missing = Object.entries(needed).filter(([, value]) => !value)
  const stray =
    database.engine === 'sqlite' &&
    Object.keys(database).find((key) => key !== 'engine' && key !== 'file')
  const exposed = [folder, mailFolder, database.file as string | undefined].find(
    (path) => path && path !== ':memory:' && isInside(assetPath, path),
  )
  const lost = (['frontScripts', 'stylesheets', 'favicon', 'manifest'] as const).flatMap((key) =>
    [config[key] ?? []]
      .flat()
      .filter((path) =>
        Array.isArray(config[key])
          ? !existsSync(join(assetPath, path))
          : !namedFile(assetPath, path),
      )
      .map((path) => `${key} names ${path}, which is not in ${assetPath}`),
  )
  return [
    ...lost,
    ...missing.map(
      ([key]) =>
        `${key} is missing${['secret', 'smtp', 'url'].includes(key) ? ', and production needs it' : ''}`,
    ),
    ...(stray ? [`database.${stray} needs database.engine: mysql`] : []),
    ...(exposed ? [`assetPath holds ${exposed}, which anyone could then fetch`] : []),
  ]
}

/** Naming a certificate authority asks for TLS. */
function databaseOf(given: Layer, folder: string): Config['database'] {
  const { file = join(folder, DEFAULT_FILE), ssl, ca, ...server } = given
  if (server.engine === 'sqlite') return { ...server, ...(!!ca && { ca }), file: file as string }
  if (ca && ssl === false) throw serverError('database.ca has no use while database.ssl is false')
  const trust = ca ? { ca: certificatesIn(ca as string) } : {}
  return { ...server, ...(!!(ssl || ca) && { ssl: trust }) } as Config['database']
}

export const configFilesIn = (folder: string): string[] =>
  FILES.map((name) => join(folder, name)).filter((file) => existsSync(file))

export function loadConfig(directory: string, fromScript: object = {}): Config {
  const folder = resolve(directory)
  if (!existsSync(folder)) throw serverError(`the directory ${folder} does not exist`)
  if (typeof fromScript !== 'object')
    throw serverError(
      `config is an object of settings, not ${show(fromScript)}. For a folder, use directory`,
    )
  const misnamed = FILES.map((name) => join(folder, name.replace('.yaml', '.yml'))).find((file) =>
    existsSync(file),
  )
  if (misnamed && !existsSync(misnamed.replace(/yml$/, 'yaml')))
    throw serverError(`${misnamed} is not read. Rename it to end in .yaml`)

  const files = configFilesIn(folder)
  const layers = [
    ...files.map((file) => readLayer(file)),
    layerOf(fromScript, { folder, placeOf: () => 'the config of createApp()' }),
  ]
  const config = layers.reduce(overlay, { ...defaultsIn(folder) }) as unknown as Config
  config.database = databaseOf(config.database as Layer, folder)
  const problems = problemsIn(config, folder)
  if (problems.length)
    throw serverError(
      `in ${files.join(' and ') || join(folder, FILES[0]!)}:\n- ${problems.join('\n- ')}`,
    )
  return config
}
