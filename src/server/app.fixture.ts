import { onTestFinished } from 'vitest'
import { Cents, PropertyType, Representative, Required, Store } from '../model/index.ts'
import { emptyDatabase, make, scratchFolder } from './database.fixture.ts'
import { createApp, User } from './index.ts'
import { visitor } from './visitor.fixture.ts'

export const ADA = { email: 'ada@example.com', password: 'correct horse' }

@Store()
@Representative('name')
export class Client {
  @Required name = ''
}

@Store()
export class SalesOrder {
  @Required title = ''
  @Cents('EUR') total = 0
  @PropertyType(Client) client = null
}

/** A running application in which Ada has an account. */
export async function startApp({ config, ...options } = {}) {
  const directory = scratchFolder()
  const app = await createApp({
    models: [SalesOrder, Client],
    directory,
    config: { port: 0, database: await emptyDatabase(), ...config },
    ...options,
  })
  onTestFinished(app.stop)
  const url = await app.run()
  await app.dataSource.save(make(User, ADA))
  async function logIn(credentials = ADA, headers = {}) {
    const person = visitor(url, headers)
    await person.submit('/user/login', credentials)
    return person
  }
  return { app, url, directory, source: app.dataSource, logIn }
}
