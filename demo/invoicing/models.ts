import {
  Cents,
  Display,
  Editable,
  EmailAddress,
  ListColumns,
  MaxLength,
  Multiline,
  Phone,
  PropertyType,
  Representative,
  Required,
  Store,
  Values,
} from 'graftkit/model'

@Store()
@Representative('name')
export class Customer {
  id?: number
  @Required @MaxLength(80) name = ''
  @Display('E-mail') @EmailAddress email = ''
  @Phone phone = ''
  @Multiline notes = ''
}

@Store()
@Representative('number')
export class Invoice {
  id?: number
  @Required @MaxLength(20) number = ''
  @Required @PropertyType(Customer) customer: Customer | null = null
  @Required @Cents('USD') amount: number | null = null
  @Required @PropertyType(Date) issued: Date | null = null
  @PropertyType(Date) due: Date | null = null
  @Values(['Draft', 'Sent', 'Paid']) status = 'Draft'
}

@Store()
@Representative('name')
@ListColumns('customer', 'budget', 'invoices')
export class Project {
  id?: number
  @Required @MaxLength(80) name = ''
  @Required @PropertyType(Customer) customer: Customer | null = null
  @PropertyType(Date) started: Date | null = null
  @Cents('USD') budget: number | null = null
  @Editable @PropertyType([Invoice]) invoices: Invoice[] = []
}
