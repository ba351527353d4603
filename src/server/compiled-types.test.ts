// @vitest-environment node
// oxlint-disable no-restricted-imports -- These tests compile and run an application of their own.
import { spawnSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { compile } from '../../e2e/support/compile.ts'
import { projectRoot } from '../../scripts/run.js'
import { emptyDatabase, scratchFolder } from './database.fixture.ts'

const LEGACY = { experimentalDecorators: true, skipLibCheck: true }
const EMITTING = { ...LEGACY, emitDecoratorMetadata: true }

const PERSON = `
import { Display, ReflectClass, Required, Store, Uses, validate } from 'graftkit/model'
import { createDataSource } from 'graftkit/server'
@Store() class City { name = '' }
class Dated { @Required born!: Date }
@Store() @Uses(Dated) class Person {
  @Required age!: number
  @Display('Active') isActive!: boolean
  @Required city!: City
  @Required either!: number | string
}
const source = createDataSource(DATABASE)
const print = (value: unknown) => console.log(JSON.stringify(value))
const failure = (error: Error) => error.message
`

/** Gives what an application printed, a value for each line. */
function run(code, options, database = {}) {
  const folder = scratchFolder()
  const text = `${code}\nawait source.close()`.replace('DATABASE', JSON.stringify(database))
  compile(folder, { 'app.ts': text, 'any.d.ts': "declare module 'reflect-metadata'" }, options)
  const library = 'node_modules/reflect-metadata'
  symlinkSync(join(projectRoot, library), join(folder, library), 'junction')
  const { stdout, stderr } = spawnSync(process.execPath, ['app.js'], {
    cwd: folder,
    encoding: 'utf8',
  })
  return {
    printed: stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line)),
    stderr,
  }
}

test.each([
  ['alone', '', ''],
  ['after reflect-metadata', "import 'reflect-metadata'", ''],
  ['before reflect-metadata', '', "import 'reflect-metadata'"],
])('the types that the compiler emits are used, %s', (_, before, after) => {
  const show = `print(Object.fromEntries(new ReflectClass(Person).properties.map(({ name, type }) => [name, type.name])))`
  expect(run([before, PERSON, after, show].join('\n'), EMITTING).printed).toEqual([
    { age: 'Number', isActive: 'Boolean', city: 'City', either: 'String', born: 'Date' },
  ])
})

test('with none emitted, the errors that follow point to @PropertyType', async () => {
  const code = `${PERSON}
    const person = Object.assign(new Person(), { age: 42 })
    print((await validate(person))!.age)
    print(await source.save(person).catch(failure))
    print(await source.search(Person, { age: 42 }).catch(failure))`
  const advice = expect.stringMatching(/Person\.age .*taken for a string: give it @PropertyType$/)
  expect(run(code, LEGACY, await emptyDatabase()).printed).toEqual([advice, advice, advice])
})

test('what was stored as text before its type was known goes on opening', async () => {
  const database = await emptyDatabase()
  run(
    `${PERSON}await source.save(Object.assign(new Person(), { age: 'about 40' }))`,
    LEGACY,
    database,
  )
  const code = `${PERSON}
    const person = (await source.read(Person, 1))!
    await source.save(Object.assign(person, { isActive: true }))
    print(await source.read(Person, 1))`
  const { printed, stderr } = run(code, EMITTING, database)
  expect(printed).toEqual([{ id: 1, age: 'about 40', isActive: true }])
  expect(stderr).toContain('Person.age is declared as a Number, but stays a string')
})

test('a type argument for toCustom, and any keyof for a reader, compile', () => {
  const code = `
    import { toCustom, type TransformOptions } from 'graftkit/fields'
    import * as model from 'graftkit/model'
    export const toShouting = (options: TransformOptions) =>
      toCustom<string>((value) => value.toUpperCase(), options)
    export const rulesOf = <T extends object>(type: model.ObjectOrType<T>, property: keyof T) => [
      model.precisionOf(type, property).maximum,
      model.maxLengthOf(type, property),
      model.minValueOf(type, property),
      model.displayOf(type, property),
    ]
    class Line { price = 0 }
    // @ts-expect-error
    model.precisionOf(Line, 'prize')`
  expect(() => compile(scratchFolder(), { 'app.ts': code })).not.toThrow()
})
