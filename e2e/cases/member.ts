// Compiled by model.spec.ts under each kind of decorator, with strict types.
import {
  Cents,
  Display,
  EmailAddress,
  html,
  HTML,
  Length,
  MaxLength,
  MaxValue,
  MinLength,
  MinValue,
  Multiline,
  OUTPUT,
  Password,
  Phone,
  Precision,
  precisionOf,
  PropertyType,
  Representative,
  Required,
  Signed,
  Store,
  storeDependsOn,
  Transform,
  Uses,
  Values,
  maxLengthOf,
} from 'graftkit/model'

export const seenByStore: unknown[] = []
storeDependsOn({ setTransformers: (type) => seenByStore.push(maxLengthOf<any>(type, 'name')) })

export let instances = 0

@Store()
@Representative('name')
export class City {
  id?: number
  @MaxLength(30) name = ''
}

export abstract class Contact {
  @Display('E-mail') @EmailAddress() email = ''
  @Phone phone!: string
}

export abstract class Person {
  id = void instances++
  @Required
  @MinLength(2)
  @MaxLength(40)
  @Transform(HTML, OUTPUT, (name) => html`<b>${name}</b>`)
  name = ''
}

@Display('Club member')
@Uses(Contact)
@Store
export class Member extends Person {
  @MaxLength(20) name = ''
  @Length(4) code!: string
  @Multiline notes = ''
  @Password @MinLength(8) password = ''
  @MaxValue(5000) visits = 0
  @Signed(true) @Precision(1, 3) weight = 0
  @Cents('EUR') @MinValue(-100_000_00) balance = 0
  serial = 0n
  isActive = true
  @PropertyType(Date) born: Date | null = null
  @Values(['free', 'paid']) plan = 'free'
  @PropertyType(() => City) city: City | null = null
  @PropertyType([City]) visited: City[] = []
}

export const early = [
  precisionOf(Member, 'weight'),
  maxLengthOf(Member, 'name'),
  maxLengthOf(Person, 'name'),
  instances,
]
