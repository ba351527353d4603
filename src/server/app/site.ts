import type { Untyped } from '../../formats/untyped.ts'
import type { Class } from '../../model/metadata.ts'
import type { Mailer } from '../accounts/mailer.ts'
import type { User } from '../accounts/user.ts'
import type { Response } from '../http/messages.ts'
import type { SqlDataSource } from '../storage/sql-data-source.ts'
import type { Config } from './config.ts'

/** What all the requests of one application share. */
export interface Site {
  config: Config
  source: SqlDataSource
  mailer: Mailer
  userType: Class<User>
  /** The classes that the header links to. */
  menu: Class[]
  /** Whether a route, such as `GET /invoice/new`, exists and is open to a visitor. */
  offers(route: string, isLoggedIn: boolean): boolean
  /** The handler of a route, which may be the application's own. */
  handlerOf(route: string): ((request: Untyped) => Response | Promise<Response>) | undefined
  /** From the configuration, never from a request. */
  origin(): string
  /** A short mark of some values, which tells nothing about them to whoever lacks the site's secret. */
  mark(...values: unknown[]): string
  /** Runs work that the answer does not wait for. The server stops only after it. */
  later(work: Promise<unknown>): void
}

export const LOGIN = '/user/login'
export const LOGOUT = '/user/logout'
export const SIGN_UP = '/user/signup'
export const FORGOT = '/user/forgot-password'
export const CHANGE_PASSWORD = '/user/change-password'
