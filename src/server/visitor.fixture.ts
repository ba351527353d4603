import { request } from 'node:http'
import { text } from 'node:stream/consumers'

/** A browser with no script: it keeps its cookie, and sends a form's hidden fields back. */
export function visitor(origin, headers = {}) {
  const self = {
    origin,
    cookie: '',
    /** Not fetch, which would not send a `Host` of the test's choosing. */
    async send(method, path, fields, more = {}) {
      const own = {
        cookie: self.cookie,
        ...(fields && { 'content-type': 'application/x-www-form-urlencoded' }),
        ...headers,
        ...more,
      }
      const answer = await new Promise((resolve, reject) =>
        request(self.origin + path, { method, headers: own }, resolve)
          .on('error', reject)
          .end(fields && `${new URLSearchParams(fields)}`),
      )
      self.cookie = answer.headers['set-cookie']?.at(-1).split(';')[0] ?? self.cookie
      return { status: answer.statusCode, headers: answer.headers, body: await text(answer) }
    },
    get: (path, more) => self.send('GET', path, undefined, more),
    async hiddenFields(path) {
      const { body } = await self.get(path)
      const hidden = body
        .replace(/<noscript>.*?<\/noscript>/g, '')
        .matchAll(/<input type="hidden" name="(\w+)" value="([^"]*)"/g)
      return Object.fromEntries([...hidden].map(([, name, value]) => [name, value]))
    },
    /** Opens a page, and posts its form. */
    submit: async (path, fields, more) =>
      self.send(
        'POST',
        path.split('?')[0],
        { ...(await self.hiddenFields(path)), ...fields },
        more,
      ),
  }
  return self
}
