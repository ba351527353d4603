// An application in a process of its own, from the built package. Its argument is its configuration.
import { setTimeout } from 'node:timers/promises'
import { PropertyType, SAVE, SQL, Store, Transform } from '../../dist/model/index.js'
import { createApp, ds, Response } from '../../dist/server/index.js'

class Line {
  text = ''
}
class Order {
  title = ''
  lines = []
}
for (const type of [Line, Order]) Store(type)
PropertyType([Line])(Order.prototype, 'lines')
// It can be told to die in the middle of a save.
Transform(SQL, SAVE, (title) => {
  if (title === process.env.FATAL_TITLE) process.kill(process.pid, 'SIGKILL')
  return title
})(Order.prototype, 'title')

const open = (handle) => ({ public: true, csrf: false, handle })
const routes = {
  'POST /save': open(async ({ data: { title } }) => {
    const lines = Array.from({ length: 20 }, () => Object.assign(new Line(), { text: title }))
    return new Response(
      200,
      {},
      `${(await ds().save(Object.assign(new Order(), { title, lines }))).id}`,
    )
  }),
  'GET /all': open(
    async () =>
      new Response(
        200,
        {},
        { orders: await ds().search(Order), lines: (await ds().search(Line)).length },
      ),
  ),
  'GET /slow': open(async () => {
    console.log('under way')
    await setTimeout(500)
    return new Response(200, {}, `finished ${(await ds().search(Order)).length}`)
  }),
}
// Something else that would keep the process alive.
setInterval(() => {}, 60_000)

const app = await createApp({ models: [Order], config: JSON.parse(process.argv[2]), routes })
console.log(await app.run())
