import { createHmac } from 'node:crypto'
import { routeOf } from '../../model/context.ts'
import { editableOf } from '../../model/form.ts'
import { html } from '../../model/html.ts'
import { show, type Class } from '../../model/metadata.ts'
import { pathOf } from '../../model/properties.ts'
import { changePassword } from '../accounts/change-password.ts'
import { Forgot } from '../accounts/forgot.ts'
import { logIn, logOut, logOutLate, signUp } from '../accounts/login.ts'
import { createMailer } from '../accounts/mailer.ts'
import { sessionStore } from '../accounts/session-store.ts'
import { ACCOUNT_TABLES, purgeExpired, storedSecret } from '../accounts/tables.ts'
import { User } from '../accounts/user.ts'
import { FastifyServer } from '../http/fastify-server.ts'
import { demandPeers, HTTP_PEERS, isInstalled, serverError, type PeerName } from '../peers.ts'
import { indexOn, reachableFrom, tableNameOf } from '../schema/mapping.ts'
import { Table } from '../schema/table.ts'
import { shownIn } from '../search/shown.ts'
import type { DataSource } from '../storage/data-source.ts'
import { createDataSource } from '../storage/registry.ts'
import type { SqlDataSource } from '../storage/sql-data-source.ts'
import type { Config } from './config.ts'
import { dispatch } from './dispatch.ts'
import { kitRoutes } from './kit-routes.ts'
import { configFilesIn, loadConfig } from './load-config.ts'
import { columnsOf } from './list-columns.ts'
import { modelRoutes } from './model-routes.ts'
import { Router, type Handler, type Routes } from './router.ts'
import { CHANGE_PASSWORD, FORGOT, LOGIN, LOGOUT, SIGN_UP, type Site } from './site.ts'
import { isSummary, routedSummaries, summaryRoute } from './summary-routes.ts'
import { answerOutagesWithPage } from './unavailable.ts'

export interface AppOptions {
  /** The `@Store` classes that get pages. A subclass of `User` among them is the user class, and gets none. A subclass of `Summary` is served at its `@Route`. */
  models: Class[]
  /** Settings that win over those of the files. */
  config?: Partial<Config> & { imports?: string[] }
  /** Where `config.yaml` and `local.yaml` are. @default the working directory */
  directory?: string
  /** Routes to add, replace or take away. */
  routes?: Routes
}

export interface App {
  /** Also what `ds()` gives. */
  dataSource: DataSource
  /** Starts listening, and resolves to the address. */
  run(): Promise<string>
  /** Ends the requests and mail under way, then closes the database. */
  stop(): Promise<void>
}

const HEADERS = {
  'content-security-policy':
    "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; object-src 'none'; require-trusted-types-for 'script'",
  // A reset link must not travel on to another site.
  'referrer-policy': 'same-origin',
}
const PURGE_MS = 3600_000
const MARK_LENGTH = 12

const isUser = (type: Class): type is Class<User> => type === User || type.prototype instanceof User

const openPage = (path: string, handle: Handler): Routes => ({
  [`GET ${path}`]: { public: true, handle },
  [`POST ${path}`]: { public: true, handle },
})

function routerFor(
  { config, menu, userType, offers }: Site,
  kit: Routes,
  ...own: Routes[]
): Router {
  const router = new Router()
  const forgot = new Forgot()
  const home: Handler = (request) => {
    const first = menu.find((type) => offers(`GET ${routeOf(type)}`, !!request.user))
    return first ? request.redirect(routeOf(first)) : request.page(config.name, html``)
  }
  const listed = reachableFrom(menu).filter((type) => tableNameOf(type) !== tableNameOf(userType))
  for (const routes of [
    kit,
    { 'GET /': home, [`POST ${LOGOUT}`]: { public: true, handle: logOut, expired: logOutLate } },
    ...menu.map(modelRoutes),
    ...listed.map(summaryRoute),
    openPage(LOGIN, logIn),
    openPage(FORGOT, (request) => forgot.html(request)),
    { [`GET ${CHANGE_PASSWORD}`]: changePassword, [`POST ${CHANGE_PASSWORD}`]: changePassword },
    config.signUp ? openPage(SIGN_UP, signUp) : {},
    ...own,
  ]) {
    router.add(routes)
  }
  for (const key of config.public) router.makePublic(key)
  warnOfUserFields(menu, userType, router)
  return router
}

/** A list of everyone's addresses is for the author to offer. */
function warnOfUserFields(menu: Class[], userType: Class, router: Router): void {
  const summary = `GET ${routeOf(userType)}/summary`
  const field = menu.flatMap(editableOf).find(({ related }) => related && isUser(related))
  if (!field || router.get(summary)) return
  console.warn(
    `Graft server: ${pathOf(field)} has no suggestions. Add the route ${summary}, or give it @Transform(HTML, EDIT, false)`,
  )
}

function classesOf(models: Class[]): Pick<Site, 'menu' | 'userType'> {
  if (!Array.isArray(models) || !models.every((type) => typeof type === 'function')) {
    throw serverError(`models is an array of @Store classes, not ${show(models)}`)
  }
  const userType = models.find(isUser) ?? User
  const menu = [...new Set(models.filter((type) => !isUser(type) && !isSummary(type)))]
  const taken = new Map<string, Class>([
    [routeOf(User), User],
    [routeOf(userType), userType],
  ])
  for (const type of menu) {
    tableNameOf(type)
    const other = taken.get(routeOf(type))
    if (other)
      throw serverError(
        `${type.name} and ${other.name} would share ${routeOf(type)}. Give one another @Store name, or extend User for accounts`,
      )
    taken.set(routeOf(type), type)
  }
  return { menu, userType }
}

function demandPeersOf({ database, smtp, frontScripts }: Config): void {
  const optional = [smtp && 'nodemailer', frontScripts[0] && 'es-module-lexer'].filter(
    Boolean,
  ) as PeerName[]
  demandPeers(
    ...HTTP_PEERS,
    'kysely',
    database.engine === 'mysql' ? 'mysql2' : 'libsql',
    ...optional,
  )
}

/** Not to the standard output, where a program may be reading what the application prints. */
function printChanges(changes: string[]): void {
  console.warn(`Graft server: the database was migrated:\n- ${changes.join('\n- ')}`)
}

/** Reads the configuration, and brings the database up to the models. It does not listen until `run()`. */
export async function createApp({
  models,
  config: given,
  directory = '.',
  routes = {},
}: AppOptions): Promise<App> {
  const classes = classesOf(models)
  // The files say which engine is needed, so without their parser the default one is a guess.
  if (configFilesIn(directory).length && !isInstalled('yaml'))
    demandPeers('yaml', ...HTTP_PEERS, 'kysely', 'libsql')
  const config = loadConfig(directory, given)
  demandPeersOf(config)
  const source = createDataSource(config.database) as SqlDataSource
  source.onMigrated = printChanges
  const pending = new Set<Promise<unknown>>()
  const site: Site = {
    ...classes,
    config,
    source,
    mailer: createMailer(config),
    offers: (key, isLoggedIn) => !!router.get(key) && (isLoggedIn || !!router.get(key)!.public),
    handlerOf: (key) => router.get(key)?.handle,
    origin: () => config.url ?? server.url,
    mark: (...values) =>
      createHmac('sha256', secret)
        .update(JSON.stringify(values))
        .digest('base64url')
        .slice(0, MARK_LENGTH),
    later(work) {
      const watched: Promise<unknown> = work
        .catch(console.error)
        .finally(() => pending.delete(watched))
      pending.add(watched)
    },
  }
  const kit = kitRoutes(config.onDemand)
  const router = routerFor(site, kit, routedSummaries(models.filter(isSummary)), routes)
  /** A route of the application's own in a file's place may well need the session. */
  const isKitFile = (key: string): boolean =>
    !!kit[key] && router.get(key)?.handle === kit[key].handle

  const users = tableNameOf(site.userType)
  const oneAccountEach = new Table(users, {
    indexes: [indexOn(users, ['email'], 'graft_unique_', 'unique')],
  })
  try {
    await source.migrate(site.userType, ...site.menu, oneAccountEach, ...ACCOUNT_TABLES)
    await source.finder.prepare(site.menu.map((type) => shownIn(type, columnsOf(type))))
  } catch (error) {
    await source.close()
    throw error
  }

  const secret = config.secret ?? (await storedSecret(source.engine))
  const isHttps = !!config.url?.startsWith('https:')
  function purge(): void {
    site.later(purgeExpired(source.engine))
    site.later(source.finder.index.tidy({ sweep: true }))
  }
  const purging = setInterval(purge, PURGE_MS).unref()
  const server: FastifyServer = new FastifyServer({
    ...config,
    frontScripts: [...config.frontScripts],
    secret,
    store: sessionStore(source.engine),
    headers: HEADERS,
    // The server speaks no TLS itself, so a proxy stands before it.
    trustProxy: config.trustProxy ?? (isHttps ? 'loopback' : undefined),
    secureCookie: isHttps || undefined,
    isSessionless: (path) => isKitFile(`GET ${path}`),
    execute: (request) => dispatch(request, site, router),
    async onStop() {
      clearInterval(purging)
      await source.finder.index.close()
      await Promise.all(pending)
      await source.close()
    },
  })
  answerOutagesWithPage(server, config)
  return {
    dataSource: source,
    stop: server.stop,
    async run() {
      await server.run()
      purge()
      return server.url
    },
  }
}
