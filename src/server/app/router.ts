import type { Response } from '../http/messages.ts'
import { serverError } from '../peers.ts'
import type { AppRequest } from './app-request.ts'

export type Handler = (request: AppRequest) => Response | Promise<Response>

export interface Route {
  handle: Handler
  /** It needs no login. @default false */
  public?: boolean
  /** `false` is for a post that proves itself another way, such as a signed webhook. @default true */
  csrf?: boolean
  /** Answers a post from this site whose token is out of date, to show the form again. It must change nothing. */
  expired?: Handler
}

/** By method and path, such as `GET /invoice/:id`. `false` takes a route away. */
export type Routes = Record<string, Handler | Route | false>

const KEY = /^(GET|POST|PUT|PATCH|DELETE) \/\S*$/

/** Two keys that differ only in the names of their parameters are one route. */
const patternOf = (key: string): string => key.replace(/\/:[^/]*/g, '/:').replace(/(?<=\S)\/$/, '')

function decodedSteps(path: string): string[] | undefined {
  try {
    return path
      .replace(/(?<=.)\/$/, '')
      .split('/')
      .map(decodeURIComponent)
  } catch {
    return undefined
  }
}

export class Router {
  readonly #routes = new Map<string, Route & { method: string; steps: string[] }>()

  add(routes: Routes): void {
    for (const [key, given] of Object.entries(routes)) {
      const [method, path = ''] = key.split(' ') as [string, string?]
      const steps = decodedSteps(path)
      if (!KEY.test(key) || !steps)
        throw serverError(
          `a route is a method and a path, such as "GET /invoice/:id", not "${key}"`,
        )
      if (given === false) {
        this.#demand(key)
        this.#routes.delete(patternOf(key))
        continue
      }
      const route = typeof given === 'function' ? { handle: given } : given
      if (typeof route?.handle !== 'function')
        throw serverError(`the route ${key} is a function, { handle }, or false`)
      // One that replaces the login page would otherwise lock everyone out.
      this.#routes.set(patternOf(key), { public: this.get(key)?.public, ...route, method, steps })
    }
  }

  makePublic(key: string): void {
    this.#demand(key).public = true
  }

  get(key: string): Route | undefined {
    return this.#routes.get(patternOf(key))
  }

  /** The routes for a path, by method. A fixed step wins over a parameter, so `/invoice/new` is no id. */
  match(path: string): Map<string, { route: Route; parameters: Record<string, string> }> {
    const given = decodedSteps(path) ?? []
    const rank = (steps: string[]): string => steps.map((step) => Number(step[0] === ':')).join('')
    const fitting = [...this.#routes.values()]
      .filter(
        ({ steps }) =>
          steps.length === given.length &&
          steps.every((step, index) => (step[0] === ':' ? given[index] : step === given[index])),
      )
      .sort((a, b) => rank(b.steps).localeCompare(rank(a.steps)))
    return new Map(
      fitting.map((route) => {
        const named = route.steps.flatMap((step, index) =>
          step[0] === ':' ? [[step.slice(1), given[index]]] : [],
        )
        return [route.method, { route, parameters: Object.fromEntries(named) }]
      }),
    )
  }

  #demand(key: string): Route {
    const route = this.get(key)
    if (!route)
      throw serverError(
        `there is no route ${key}. There are ${[...this.#routes.keys()].join(', ').replaceAll('/:', '/:id')}`,
      )
    return route
  }
}
