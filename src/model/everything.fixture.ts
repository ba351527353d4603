import * as model from './index.ts'

const {
  Cents,
  Display,
  EmailAddress,
  Length,
  MaxLength,
  MaxValue,
  MinLength,
  MinValue,
  Multiline,
} = model
const {
  Password,
  Phone,
  Precision,
  PropertyType,
  Representative,
  Required,
  Signed,
  Store,
  Values,
} = model

@Store()
@Representative('name')
export class City {
  id
  name = ''
}

/** One property of every kind. */
export class Member {
  id
  @Required @MinLength(2) @MaxLength(40) name = ''
  @Length(4) code = ''
  @Display('E-mail') @EmailAddress email = ''
  @Phone phone = ''
  @Multiline notes = ''
  @Password @MinLength(8) password = ''
  @MaxValue(500) visits = 0
  @Signed @Precision(1, 3) weight = 0
  @Cents('EUR') @MinValue(-100_000_00) balance = 0
  @Signed serial = 0n
  isActive = true
  @PropertyType(Date) @MinValue(new Date('1900-01-01')) born = null
  @Values(['free', 'paid', 'R&D']) plan = 'free'
  @Values([1, 2, 3]) floor = null
  @PropertyType(City) city = null
  @PropertyType([City]) visited = []
}

export const CITIES = ['Berlin', 'São <Paulo> & "Co"', 'Springfield', 'Springfield'].map(
  (name, index) => Object.assign(new City(), { id: index + 1, name }),
)

export const resolve = (_, text) => CITIES.filter(({ name }) => name === text)

export const memberWith = (values) => Object.assign(new Member(), { name: 'Ada' }, values)
