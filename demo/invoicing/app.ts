import { createApp, type App, type AppOptions } from 'graftkit/server'
import { Customer, Invoice, Project } from './models.ts'
import { addSampleData } from './sample-data.ts'

export async function invoicing(directory: string, config?: AppOptions['config']): Promise<App> {
  const app = await createApp({ models: [Invoice, Customer, Project], directory, config })
  await addSampleData(app.dataSource)
  return app
}
