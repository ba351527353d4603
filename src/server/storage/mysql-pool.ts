// mysql2's pool as Kysely needs it, with a server that is down or frozen made into one kind of error.
import type { MysqlPool, MysqlPoolConnection } from 'kysely'
import type { ConnectionOptions, PoolConnection, PoolOptions } from 'mysql2'
import { connect, isIP, type Socket } from 'node:net'
import { peer } from '../peers.ts'
import { codeOf, PATIENCE_MS, unavailableError } from './errors.ts'

type Done<Result> = (error: unknown, result?: Result) => void
type Values = Parameters<PoolConnection['execute']>[1]

/** A statement gets this long before the server is checked on, and the check gets as long again. */
const QUIET_MS = PATIENCE_MS / 2

/** The server is going away, or someone else holds a lock. */
const PASSING_FAULTS = [
  'ER_SERVER_SHUTDOWN',
  'ER_CONNECTION_KILLED',
  'ER_QUERY_INTERRUPTED',
  'ER_LOCK_WAIT_TIMEOUT',
]
/** mysql2 has another name for MariaDB's number. */
const KILLED_IN_MARIADB = 1927

function isPassingFault(error: unknown): boolean {
  const { fatal, errno } = error as { fatal?: boolean; errno?: number }
  return !!fatal || errno === KILLED_IN_MARIADB || PASSING_FAULTS.includes(codeOf(error))
}

/** A polite end would wait for a frozen server. */
function cutOff(connection: { destroy(): void }): void {
  connection.destroy()
  Reflect.get(connection, 'stream').destroy()
}

/** mysql2 takes any trusted certificate, whoever it was made for, unless it is told to check the name. */
function withCheckedName(options: PoolOptions): PoolOptions {
  const { ssl, host = 'localhost', port = 3306, socketPath, stream } = options
  if (!ssl || typeof ssl === 'string') return options
  // mysql2 does not tell TLS an address. Node then checks the socket's `_host`, or else "localhost".
  const toAddress = (): Socket =>
    Object.assign(connect({ host, port, noDelay: true, keepAlive: true }), { _host: host })
  return {
    ...options,
    ssl: { verifyIdentity: true, ...ssl },
    ...(isIP(host) && !socketPath && !stream && { stream: toAddress }),
  }
}

/** Whether a new connection gets any answer. A refusal, as of too many clients, is one. */
function isAnswering(options: ConnectionOptions): Promise<boolean> {
  return new Promise((resolve) => {
    const probe = peer('mysql2').createConnection(options)
    const timer = setTimeout(() => {
      cutOff(probe)
      resolve(false)
    }, QUIET_MS)
    probe.on('error', () => {})
    probe.connect((error) => {
      clearTimeout(timer)
      if (!error) probe.end(() => {})
      resolve(!error || 'sqlMessage' in error)
    })
  })
}

export function watchedPool(given: PoolOptions): MysqlPool {
  const options = withCheckedName(given)
  const pool = peer('mysql2').createPool(options)
  const where = options.socketPath ?? `${options.host ?? 'localhost'}:${options.port ?? 3306}`
  const known = new WeakMap<PoolConnection, MysqlPoolConnection>()
  let check: Promise<boolean> | undefined

  function unavailable(cause: unknown): Error {
    const reason = (cause as Error).message || codeOf(cause)
    return unavailableError(`MySQL at ${where} cannot be used: ${reason}`, cause)
  }

  /** A statement may rightly take minutes, so it is given up only when the server answers nobody. */
  function watch(onSilence: (error: Error) => void): () => void {
    let isOver = false
    const timer = setTimeout(async () => {
      const isAlive = await (check ??= isAnswering(options).finally(() => (check = undefined)))
      if (isOver) return
      if (isAlive) timer.refresh()
      else onSilence(unavailable(new Error('it does not answer')))
    }, QUIET_MS)
    return () => {
      isOver = true
      clearTimeout(timer)
    }
  }

  function adapted(connection: PoolConnection): MysqlPoolConnection {
    function query(text: string, values: unknown[], done: Done<unknown>): void {
      const unwatch = watch((error) => {
        done(error)
        cutOff(connection)
      })
      const finish: Done<unknown> = (error, result) => {
        unwatch()
        done(error && isPassingFault(error) ? unavailable(error) : error, result)
      }
      // `query` would write the values into the SQL, while `execute` has the server bind them.
      if (values.length) connection.execute(text, values as Values, finish)
      else connection.query(text, finish)
    }
    return { query, release: () => connection.release() } as MysqlPoolConnection
  }

  function getConnection(done: Done<MysqlPoolConnection>): void {
    let isGivenUp = false
    const unwatch = watch((error) => {
      isGivenUp = true
      done(error)
    })
    pool.getConnection((error, connection) => {
      unwatch()
      if (error) return done(unavailable(error))
      if (isGivenUp) return connection.release()
      if (!known.has(connection)) known.set(connection, adapted(connection))
      done(null, known.get(connection))
    })
  }

  // A connection that the server has dropped is as good as closed.
  const end = (done: Done<void>): void => pool.end(() => done(null))
  return { getConnection, end } as MysqlPool
}
