import { createServer } from 'vite'
import { projectRoot } from '../../scripts/run.js'
import { test as base } from './test.ts'

/** Tests against the server that `npm start` runs. Relative URLs point at it. */
export const test = base.extend({
  demoUrl: [
    async ({}, use) => {
      const server = await createServer({
        root: projectRoot,
        logLevel: 'error',
        server: { port: 0, watch: null },
      })
      await server.listen()
      await use(server.resolvedUrls.local[0])
      await server.close()
    },
    { scope: 'worker' },
  ],
  baseURL: ({ demoUrl }, use) => use(demoUrl),
})
