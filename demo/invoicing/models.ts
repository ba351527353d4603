import {
  Cents,
  Check,
  Display,
  Editable,
  EmailAddress,
  InputError,
  ListColumns,
  MaxLength,
  Multiline,
  Phone,
  PropertyType,
  Representative,
  Required,
  Store,
  Unique,
  Values,
} from 'graftkit/model'
import { ds } from 'graftkit/server'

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
@Check(({ issued, due }: Invoice) => ({
  due: issued && due && due < issued && 'The due date cannot be before the issue date.',
}))
@Check(staysWithItsProjects)
export class Invoice {
  id?: number
  // Books that were kept without this rule may have repeats, and still have to open.
  @Required @Unique({ keepRepeats: true }) @MaxLength(20) number = ''
  @Required @PropertyType(Customer) customer: Customer | null = null
  @Required @Cents('USD') amount: number | null = null
  @Required @PropertyType(Date) issued: Date | null = null
  @PropertyType(Date) due: Date | null = null
  @Values(['Draft', 'Sent', 'Paid']) status = 'Draft'
}

@Store()
@Representative('name')
@ListColumns('customer', 'budget', 'invoices')
@Check(holdsOnlyOwnInvoices)
export class Project {
  id?: number
  @Required @MaxLength(80) name = ''
  @Required @PropertyType(Customer) customer: Customer | null = null
  @PropertyType(Date) started: Date | null = null
  @Cents('USD') budget: number | null = null
  @Editable @PropertyType([Invoice]) invoices: Invoice[] = []
}

function holdsOnlyOwnInvoices({ customer, invoices = [] }: Project) {
  const foreign = invoices.filter((invoice) => invoice.customer?.id !== customer?.id)
  if (!foreign.length) return
  const numbers = foreign.map(({ number }) => number).join(', ')
  return {
    invoices: new InputError(
      'A project holds only its own customer’s invoices. Take out {numbers}.',
      { numbers },
    ),
  }
}

/** The same rule, from the invoice's side. */
async function staysWithItsProjects({ id, customer }: Invoice) {
  const stored = id && (await ds().read(Invoice, id))
  if (!stored || stored.customer?.id === customer?.id) return
  const projects = await ds().search(Project, { invoices: id }, { shallow: true })
  const project = projects.find((one) => one.customer?.id !== customer?.id)
  if (!project) return
  const message =
    'This invoice is in {name}, which is another customer’s project. Take it out there first.'
  return { customer: new InputError(message, { name: project.name }) }
}
