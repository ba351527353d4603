import { X509Certificate } from 'node:crypto'
import { readFileSync, statSync } from 'node:fs'
import { serverError } from '../peers.ts'
import { decodeText } from './decode.ts'

const LARGEST_FILE = 4 * 1024 * 1024
const PEM = /-----BEGIN CERTIFICATE-----([^-]+)-----END CERTIFICATE-----/g

/** The certificates in a file of PEM, however it was saved, or of DER. TLS would pass over a bad one in silence. */
export function certificatesIn(file: string): string[] {
  try {
    if (statSync(file).size > LARGEST_FILE) throw new Error('it is larger than 4 MiB')
    const bytes = readFileSync(file)
    const blocks = [...decodeText(bytes).text.matchAll(PEM)].map(([, body]) =>
      Buffer.from(body!.replace(/\s/g, ''), 'base64'),
    )
    return (blocks.length ? blocks : [bytes]).map((der) => `${new X509Certificate(der)}`)
  } catch (error) {
    throw serverError(`${file} cannot be read as certificates: ${(error as Error).message}`, error)
  }
}
