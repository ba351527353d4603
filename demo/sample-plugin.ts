import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Plugin } from 'vite'

/** Runs the sample application beside the gallery, which links to it as `/invoicing`. */
export function sampleApp(): Plugin {
  let stop: (() => Promise<void>) | undefined
  return {
    name: 'graft-sample-app',
    apply: (_, { mode }) => mode === 'sample',
    async configureServer({ config, middlewares }) {
      const compiled = pathToFileURL(join(config.root, '.sample/app.js')).href
      const { invoicing }: typeof import('./invoicing/app.ts') = await import(compiled)
      async function start(port?: number): Promise<string> {
        const app = await invoicing(join(config.root, 'demo/invoicing'), { port })
        stop = app.stop
        return app.run()
      }
      const url = await start().catch(async (error) => {
        if (error.code !== 'EADDRINUSE') throw error
        await stop?.()
        return start(0)
      })
      config.logger.info(`\n  Sample application: ${url}`)
      middlewares.use('/invoicing', (_, response) =>
        response.writeHead(302, { Location: url }).end(),
      )
    },
    closeBundle: () => stop?.(),
  }
}
