export { Forgot } from './accounts/forgot.ts'
export { User } from './accounts/user.ts'
export type { AppRequest } from './app/app-request.ts'
export type { Config } from './app/config.ts'
export { createApp, type App, type AppOptions } from './app/create-app.ts'
export type { Routes } from './app/router.ts'
export { Route } from './app/summary-routes.ts'
export { fastifyRequest, fastifyResponse } from './http/adapters.ts'
export { FastifyServer, type FastifyConfig } from './http/fastify-server.ts'
export { Request, Response, type RequestFile } from './http/messages.ts'
export { Summary, type SummaryRecord } from './http/summary.ts'
export { tablesOf } from './schema/mapping.ts'
export {
  Column,
  Database,
  ForeignKey,
  Index,
  IndexKey,
  Table,
  type Constraint,
  type IndexType,
  type KeyType,
} from './schema/table.ts'
export { Type, type TypeName } from './schema/type.ts'
export {
  DataSource,
  type Entity,
  type Identifier,
  type MayEntity,
  type SearchOptions,
  type SearchType,
} from './storage/data-source.ts'
export { createDataSource, dataSource, ds } from './storage/registry.ts'
export {
  before,
  duringYear,
  greaterThan,
  startsWith,
  type SearchFunction,
} from './storage/search-functions.ts'
