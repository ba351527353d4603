// Keeps the bytes of a request's body, which its parser would otherwise use up.
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { Transform } from 'node:stream'
import { isReading } from './messages.ts'

const kept = new WeakMap<FastifyRequest, Buffer[]>()

export function rawBodyOf(request: FastifyRequest): Buffer | undefined {
  const chunks = kept.get(request)
  return chunks && Buffer.concat(chunks)
}

/** The parser of an upload reads the request itself, so call this in the same turn as it starts. */
export function keepUpload(request: FastifyRequest, most: number): void {
  const chunks: Buffer[] = []
  let size = 0
  kept.set(request, chunks)
  request.raw.on('data', (chunk: Buffer) => {
    size += chunk.length
    if (size <= most) chunks.push(chunk)
    else kept.delete(request)
  })
}

export function keepRawBodies(fastify: FastifyInstance): void {
  // A webhook may send XML, or a type of its own.
  fastify.addContentTypeParser('*', { parseAs: 'buffer' }, (_, bytes, done) => done(null, bytes))
  fastify.addHook('preParsing', async (request, _, payload) => {
    const isUpload = /^\s*multipart\/form-data/i.test(request.headers['content-type'] ?? '')
    if (isUpload || isReading(request)) return payload
    const chunks: Buffer[] = []
    kept.set(request, chunks)
    const copier = new Transform({
      transform(chunk: Buffer, _encoding, done) {
        chunks.push(chunk)
        // Fastify would count the decoded text, which is longer if the bytes are not UTF-8.
        counted.receivedEncodedLength += chunk.length
        done(null, chunk)
      },
    })
    const counted = Object.assign(copier, { receivedEncodedLength: 0 })
    // Only once a parser asks, so that Node still drains a body that nobody reads.
    copier.once('resume', () => payload.on('error', (error) => copier.destroy(error)).pipe(copier))
    return counted
  })
}
