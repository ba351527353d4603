import { createApp, type App, type AppOptions } from 'graftkit/server'
import { Customer, Invoice } from './models.ts'
import { addSampleData } from './sample-data.ts'

export async function invoicing(directory: string, config?: AppOptions['config']): Promise<App> {
  const app = await createApp({ models: [Invoice, Customer], directory, config })
  await addSampleData(app.dataSource)
  return app
}
