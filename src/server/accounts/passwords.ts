import { createHash, randomBytes, scrypt, timingSafeEqual } from 'node:crypto'

/** One of OWASP's settings for scrypt, and one that takes only 32 MiB. */
const COST = 'ln=15,r=8,p=3'
const HASH = /^\$scrypt\$(ln=\d\d?,r=\d\d?,p=\d\d?)\$([\w-]{22})\$([\w-]{43})$/

function derive(password: string, cost: string, salt: string): Promise<string> {
  const [ln, r, p] = cost.match(/\d+/g)!.map(Number) as [number, number, number]
  return new Promise((resolve, reject) =>
    // Keyboards spell an accented letter in more than one way.
    scrypt(
      password.normalize('NFKC'),
      salt,
      32,
      { N: 2 ** ln, r, p, maxmem: 2 ** 28 },
      (error, key) => (error ? reject(error) : resolve(key.toString('base64url'))),
    ),
  )
}

export const randomToken = (bytes = 32): string => randomBytes(bytes).toString('base64url')
export const digest = (...parts: unknown[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex')
export const isSameSecret = (a: unknown, b: unknown): boolean =>
  timingSafeEqual(Buffer.from(digest(a)), Buffer.from(digest(b)))
export const isHash = (text: string): boolean => HASH.test(text)

export async function hashPassword(password: string): Promise<string> {
  const salt = randomToken(16)
  return `$scrypt$${COST}$${salt}$${await derive(password, COST, salt)}`
}

/** It takes as long when there is no hash, so that the time does not tell who has an account. */
export async function verifyPassword(password: string, hash: string | undefined): Promise<boolean> {
  const [, cost = COST, salt = '', key] = HASH.exec(hash ?? '') ?? []
  return isSameSecret(await derive(password, cost, salt), key)
}
