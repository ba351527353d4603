// An `@Editable` collection as a multiple select, and the way back from its post.
import { pageIn, summaryUrlOf, type Context } from '../context.ts'
import { attributes, element, html, type Html } from '../html.ts'
import { modelError } from '../metadata.ts'
import { isNothing, pathOf, type Instance, type Property } from '../properties.ts'
import { isRequired, squeeze } from '../values.ts'
import { representativeValueOf } from '../view.ts'
import { refusal, say, WORDS } from '../words.ts'
import { instancesIn, withLabel } from './html-input.ts'

/** With script on, the select asks the server, so these options only serve those who have it off. */
export const MOST_CHOICES = 200

const idOf = (member: Instance): string => `${member.id}`
const membersOf = (value: unknown): Instance[] => (value ?? []) as Instance[]

export const additionNameOf = ({ name }: Property): string => `${name}_add`

/** Without the empty value that marks the control as present. */
export const idsIn = (posted: unknown): string[] => [
  ...new Set([posted ?? []].flat().filter((id): id is string => typeof id === 'string' && !!id)),
]

/** Those that stay keep their order, which a select does not show. New ones follow. */
async function membersWith(
  ids: string[],
  current: Instance[],
  property: Property,
  { resolveIds }: Context,
): Promise<Instance[]> {
  const wanted = new Set(ids)
  const kept = current.filter((member) => wanted.has(idOf(member)))
  for (const member of kept) wanted.delete(idOf(member))
  if (!wanted.size) return kept
  if (!resolveIds) throw modelError(`the resolveIds option is needed for ${pathOf(property)}`)
  const found = instancesIn(
    await resolveIds(property.related!, [...wanted]),
    property,
    'resolveIds',
  )
  const byId = new Map<string, Instance>(found.map((member) => [idOf(member), member]))
  return [...kept, ...[...wanted].filter((id) => byId.has(id)).map((id) => byId.get(id)!)]
}

const optionFor = async (member: Instance, selected: boolean): Promise<Html> =>
  element(
    'option',
    { value: idOf(member), selected },
    squeeze(await representativeValueOf(member)) || `#${idOf(member)}`,
  )

function additionBox(property: Property, { id, input, locale }: Context): Html {
  const name = additionNameOf(property)
  const typed = input?.[name]
  return element(
    'noscript',
    {},
    element('label', { for: `${id}-add` }, say(WORDS.addByLabel, locale)),
    element('input', { id: `${id}-add`, name, value: typeof typed === 'string' && typed }),
  )
}

export async function editCollection(
  value: unknown,
  property: Property,
  context: Context,
  target: object,
): Promise<Html> {
  const { name, related } = property
  // A collection that was not loaded would look empty, and a save would then empty it.
  if (value === undefined && !isNothing((target as Instance).id)) return html``
  const typed = context.input?.[name]
  const chosen =
    typed === undefined
      ? membersOf(value)
      : await membersWith(idsIn(typed), membersOf(value), property, context)
  const chosenIds = new Set(chosen.map(idOf))
  const choices = instancesIn(await context.choices?.(related!), property, 'choices')
  const others = choices.slice(0, MOST_CHOICES).filter((one) => !chosenIds.has(idOf(one)))
  const hasMore = !context.choices || choices.length > MOST_CHOICES
  const list = attributes({
    multiple: true,
    // The browser would not let the box below stand in for a choice.
    required: isRequired(property) && !hasMore,
    'data-autocomplete': summaryUrlOf(property, context),
    ...pageIn(context)?.pickerOf(related!),
  })
  const options = await Promise.all([
    ...chosen.map((member) => optionFor(member, true)),
    ...others.map((member) => optionFor(member, false)),
  ])
  return html`${[
    element('label', { for: context.id }, context.label),
    // A select with nothing chosen sends nothing, as a form without it does.
    element('input', { type: 'hidden', name, value: '' }),
    element('select', html.trusted(`${context.attributes} ${list}`), options),
    hasMore && additionBox(property, context),
  ]}`
}

export async function inputCollection(
  posted: unknown,
  property: Property,
  context: Context,
  target: object,
  data: unknown,
): Promise<Instance[] | undefined> {
  const values = [posted ?? []].flat()
  if (!values.length) return undefined
  if (values.some((one) => typeof one !== 'string')) throw refusal('invalid')
  const current = typeof target === 'function' ? [] : await (target as Instance)[property.name]
  const ids = idsIn(values)
  const members = await membersWith(ids, membersOf(current), property, context)
  if (new Set(members.map(idOf)).size < ids.length) throw refusal('memberGone')

  const addition = (data as Instance | undefined)?.[additionNameOf(property)]
  const label = typeof addition === 'string' && squeeze(addition)
  const added = label && (await withLabel(label, property, context))
  return added && !ids.includes(idOf(added)) ? [...members, added] : members
}
