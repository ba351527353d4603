// The settings of an application, and what each accepts.
import type { Limits } from '../http/adapters.ts'
import type { MysqlConfig } from '../storage/mysql.ts'
import type { SqliteConfig } from '../storage/sqlite.ts'

export interface SmtpConfig {
  host: string
  port?: number
  /** TLS from the start, as on port 465. Otherwise STARTTLS is used where it is offered. */
  secure?: boolean
  user?: string
  pass?: string
  /** The path of the certificate authority to trust, in place of the usual ones. */
  ca?: string
  /** Lets production log in to a server that offers no TLS. @default false */
  allowPasswordWithoutTls?: boolean
  from: { name?: string; email: string }
}

export interface Config {
  /** Shown in the header and in mail. */
  name: string
  environment: 'development' | 'production'
  host: string
  port: number
  /** The address at which people reach the site. */
  url?: string
  trustProxy?: string
  secret?: string
  signUp: boolean
  /** Routes that need no login, such as `GET /invoice/:id`. */
  public: string[]
  /** The visitor's browser picks among them. The first is the default. */
  locales: string[]
  database: SqliteConfig | MysqlConfig
  smtp?: SmtpConfig
  limits?: Partial<Limits>
  mailFolder: string
  assetPath: string
  frontScripts: string[]
  /** Whether pages load `graft-auto.js`, in place of the whole kit. */
  onDemand: boolean
  stylesheets: string[]
  scriptCalls: string[]
  favicon?: string
  manifest?: string
}

/** Reads one value, which from a file is always text. `undefined` means that it is not accepted. */
export interface Setting {
  accepts: string
  read(text: string): unknown
  /** It is relative to the file that has it. */
  isPath?: boolean
  /** It is not quoted in a message. */
  isSecret?: boolean
}

export type Shape = Setting | [Setting] | { [key: string]: Shape }

const text: Setting = { accepts: 'a text', read: (value) => value }
const path: Setting = { ...text, accepts: 'a path', isPath: true }
const password: Setting = { ...text, isSecret: true }

const flag: Setting = {
  accepts: 'true or false',
  read(value) {
    if (/^(true|yes|on)$/i.test(value)) return true
    return /^(false|no|off)$/i.test(value) ? false : undefined
  },
}

const port: Setting = {
  accepts: 'a port from 0 to 65535',
  read: (value) => (/^\d{1,5}$/.test(value) && +value <= 65_535 ? +value : undefined),
}

const count: Setting = {
  accepts: 'a whole number, 1 or more',
  read: (value) => (/^[1-9]\d{0,11}$/.test(value) ? +value : undefined),
}

const matching = (pattern: RegExp, accepts: string): Setting => ({
  accepts,
  read: (value) => (pattern.test(value) ? value : undefined),
})

const oneOf = (...words: string[]): Setting => ({
  accepts: words.join(' or '),
  read: (value) => words.find((word) => word === value.toLowerCase()),
})

const url: Setting = {
  accepts: 'an address with no path, such as https://example.com',
  read: (value) =>
    /^https?:\/\/[^/?#@]+\/?$/i.test(value) && URL.canParse(value)
      ? new URL(value).origin
      : undefined,
}

const locale: Setting = {
  accepts: 'a language tag such as de-DE',
  read(value) {
    try {
      return Intl.NumberFormat.supportedLocalesOf(value.replaceAll('_', '-'))[0]
    } catch {
      return undefined
    }
  },
}

export const SHAPE: Record<keyof Config | 'imports', Shape> = {
  imports: [path],
  name: text,
  environment: oneOf('development', 'production'),
  host: text,
  port,
  url,
  trustProxy: matching(
    /^((loopback|linklocal|uniquelocal|[\d.]{7,}|[\da-f]*:[\da-f:.]+)(\/\d+)?(, *|$))+$/i,
    'addresses or ranges with commas between, or loopback',
  ),
  secret: { ...matching(/^.{32,}$/s, 'a text of at least 32 characters'), isSecret: true },
  signUp: flag,
  public: [matching(/^[A-Z]+ \/\S*$/, 'routes such as GET /invoice')],
  locales: [locale],
  database: {
    engine: oneOf('sqlite', 'mysql'),
    file: path,
    host: text,
    port,
    socketPath: path,
    user: text,
    password,
    database: text,
    ssl: flag,
    ca: path,
  },
  smtp: {
    host: text,
    port,
    secure: flag,
    user: text,
    pass: password,
    ca: path,
    allowPasswordWithoutTls: flag,
    from: { name: text, email: matching(/^[^\s@<>]+@[^\s@<>]+$/, 'an e-mail address') },
  },
  limits: { body: count, upload: count, files: count, fields: count },
  mailFolder: path,
  assetPath: path,
  frontScripts: [text],
  onDemand: flag,
  stylesheets: [text],
  scriptCalls: [text],
  favicon: text,
  manifest: text,
}
