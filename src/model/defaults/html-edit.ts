// A labelled control for each kind of property, with the kit's markup and the native constraints.
import { idNameOf, pageIn, summaryUrlOf, type Context } from '../context.ts'
import { attributes, element, html, type Attributes, type Html } from '../html.ts'
import { isEmpty, type Instance, type Kind, type Property } from '../properties.ts'
import {
  dayOf,
  isDate,
  isNumeric,
  isRequired,
  leastOf,
  numberRulesOf,
  numberText,
  parseDay,
} from '../values.ts'
import { say } from '../words.ts'
import { isTicked } from './html-input.ts'
import { typedMarkup } from './html-typed.ts'
import { shownText } from './shown.ts'

/** With no `maxlength`, at which a browser cuts a paste without a word. readForm() flags what is too long. */
const lengthLimits = (property: Property): Attributes => ({
  minlength: property.length ?? (property.minLength || undefined),
})

function numberMarkup(property: Property, { locale }: Context): Attributes {
  const { fewest, most, isCents } = numberRulesOf(property, locale)
  const plain = (limit: unknown): string | undefined =>
    isNumeric(limit) ? numberText(property, limit) : undefined
  const least = leastOf(property)
  const keypad = most ? 'decimal' : 'numeric'
  return {
    // A phone's keypad for numbers has no minus.
    inputmode: least === undefined || least < 0 ? 'text' : keypad,
    // The field reads by its nearest `lang`, and has to agree with readForm().
    lang: locale,
    // A field's value is a float, so it would refuse a bigint past 2^53.
    ...(property.kind !== 'bigint' && {
      'data-transform': isCents ? 'cents' : 'decimal',
      'data-currency': property.cents?.currency,
      'data-precision':
        (!isCents || !!property.precision) && (fewest === most ? `${most}` : `${fewest},${most}`),
      'data-grouping': property.grouping === false && 'false',
      'data-min': plain(least),
      'data-max': plain(property.maxValue),
    }),
  }
}

type Markup = (property: Property, context: Context, value: unknown) => Attributes

const INPUTS: Partial<Record<Kind, Markup>> = {
  text: lengthLimits,
  email: (property) => ({ type: 'email', ...lengthLimits(property) }),
  password: (property) => ({
    type: 'password',
    autocomplete: 'new-password',
    ...lengthLimits(property),
  }),
  phone: ({ phone }) => ({
    type: 'tel',
    'data-transform': 'phone',
    'data-country': phone?.country,
  }),
  number: numberMarkup,
  cents: numberMarkup,
  bigint: numberMarkup,
  date: ({ minValue, maxValue }) => ({
    type: 'date',
    min: isDate(minValue) && dayOf(minValue),
    // Without a greatest day, Chromium takes six digits for the year.
    max: isDate(maxValue) ? dayOf(maxValue) : '9999-12-31',
  }),
  boolean: (_, { input, typed }, value) => ({
    type: 'checkbox',
    value: 'true',
    checked: input ? !!isTicked(typed) : !!value,
  }),
  reference(property, context, value) {
    const { input, typed } = context
    const id = typed === undefined ? (value as Instance | null)?.id : input![idNameOf(property)]
    return {
      'data-autocomplete': summaryUrlOf(property, context),
      'data-submit-as': idNameOf(property),
      'data-value': ['string', 'number', 'bigint'].includes(typeof id) && (`${id}` || false),
      ...pageIn(context)?.pickerOf(property.related!),
    }
  },
}

function options(property: Property, text: string, locale: string): Html[] {
  const offered = property.values!.map((value) => [`${value}`, say(`${value}`, locale)])
  // A browser would otherwise pick the first option, and nobody would have chosen it.
  if (text && !offered.some(([value]) => value === text)) offered.unshift([text, text])
  if ((!text || !isRequired(property)) && !property.values!.includes('')) offered.unshift(['', '—'])
  return offered.map(([value, label]) =>
    element('option', { value, selected: value === text }, label),
  )
}

export async function editHtml(
  value: unknown,
  property: Property,
  context: Context,
  target: object,
): Promise<Html> {
  const { kind, name, cents } = property
  const text = context.typed ?? (await shownText(value, property, context.locale))
  // An empty box keeps a password, and a reference that has no label.
  const isKeptIfEmpty =
    (kind === 'password' || (kind === 'reference' && !text && !context.input)) &&
    typeof target !== 'function' &&
    !isEmpty((target as Instance)[name])
  const required = isRequired(property) && !isKeptIfEmpty
  const control = (tag: string, list: Attributes, content?: unknown): Html =>
    element(
      tag,
      html.trusted(`${context.attributes} ${attributes({ required, ...list })}`),
      content,
    )
  const label = element(
    'label',
    { for: context.id },
    context.label,
    cents?.currency && ` (${cents.currency})`,
  )

  if (kind === 'choice')
    return html`${label}${control('select', {}, options(property, text, context.locale))}`
  // A parser drops the first line break of a textarea.
  if (kind === 'text' && property.multiline)
    return html`${label}${control('textarea', lengthLimits(property), `\n${text}`)}`
  const markup = {
    ...INPUTS[kind]!(property, context, value),
    ...(pageIn(context) && typedMarkup(property, text, context.locale)),
  }
  // A date input would empty itself of a text that is no date.
  const isTypedBadly = kind === 'date' && !!text && !parseDay(text)
  const input = control('input', {
    value: kind !== 'password' && text,
    ...(isTypedBadly ? {} : markup),
  })
  return kind === 'boolean' ? html`${input}${label}` : html`${label}${input}`
}
