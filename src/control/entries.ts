import { controlsOf } from './forms.ts'
import { members, membersAmong } from './members.ts'
import { textIn } from './text-box.ts'

type Entry = [name: string, value: FormDataEntryValue]

const SILENT_TYPES = /^(submit|image|button|reset|fieldset|output)$/

/** Each is given the controls of a form, before its entries are corrected. */
export const beforeCorrecting = /* @__PURE__ */ new Set<(controls: Element[]) => void>()

/** How many entries the browser makes for a control. A submitter's own entry is not counted. */
function entryCountOf(control: HTMLInputElement): number {
  const { name, type } = control
  if (!name || SILENT_TYPES.test(type) || control.matches(':disabled')) return 0
  if (type === 'checkbox' || type === 'radio') return Number(control.checked)
  if (type === 'file') return control.files?.length || 1
  if (control.localName === 'select')
    return control.querySelectorAll('option:checked:enabled').length
  return 1
}

/** One item for each entry of a form. */
interface Source {
  control: HTMLInputElement
  name: string
  /** Only for the kit's controls and carriers, since it changes no other entry. */
  value?: string
}

/** What the browser reads in a control. */
function nativeSourcesOf(control: HTMLInputElement): Source[] {
  const { name } = control
  const count = entryCountOf(control)
  if (!count || !members.has(control)) return Array<Source>(count).fill({ control, name })
  if (control.localName !== 'select') return [{ control, name, value: textIn(control) }]
  const options = control.querySelectorAll<HTMLOptionElement>('option:checked:enabled')
  return [...options].map(({ value }) => ({ control, name, value }))
}

/** What a control is to send. */
function dueSourcesOf(control: HTMLInputElement): Source[] {
  const own = members.get(control)?.entriesOf(control)
  if (!own || control.matches(':disabled')) return nativeSourcesOf(control)
  return own.map(([name, value]) => ({ control, name, value }))
}

const isSameSource = (one: Source, other: Source | undefined): boolean =>
  one.control === other?.control && one.name === other.name && one.value === other.value

/**
 * Groups the entries that stay by their controls. One that no control accounts for, such as the submitter's
 * or a `dirname`, stays behind the entry before it.
 */
function entriesByControl(
  entries: Entry[],
  read: Source[],
  due: Source[],
): Map<Element | undefined, Entry[]> {
  const staying = new Set(due.map(({ control }) => control))
  const waiting = new Map<string, Source[]>()
  for (const source of read.toReversed()) {
    if (!waiting.get(source.name)?.push(source)) waiting.set(source.name, [source])
  }
  const left = new Map<string, number>()
  for (const [name] of entries) left.set(name, (left.get(name) ?? 0) + 1)

  const groups = new Map<Element | undefined, Entry[]>()
  let owner: Element | undefined
  for (const entry of entries) {
    const [name, value] = entry
    const sources = waiting.get(name) ?? []
    // With more entries than controls under a name, the text tells which is the control's.
    const isStranger =
      left.get(name)! > sources.length && (sources.at(-1)?.value ?? value) !== value
    left.set(name, left.get(name)! - 1)
    const source = isStranger ? undefined : sources.pop()
    if (source && staying.has(source.control)) owner = source.control
    if (source?.value === undefined && !groups.get(owner)?.push(entry)) groups.set(owner, [entry])
  }
  return groups
}

/** The browser has just read the form. It knows only the texts, and a script may have changed a control unseen. */
export function correctEntries(form: HTMLFormElement, formData: FormData): void {
  for (const prepare of beforeCorrecting) prepare(controlsOf(form))
  const kitControls = membersAmong(controlsOf(form))
  if (!kitControls.size) return
  const read = controlsOf(form).flatMap(nativeSourcesOf)
  for (const member of kitControls) member.sync()
  const due = controlsOf(form).flatMap(dueSourcesOf)
  if (read.length === due.length && read.every((one, index) => isSameSource(one, due[index])))
    return

  const entries = [...formData]
  const groups = entriesByControl(entries, read, due)
  const corrected = groups.get(undefined) ?? []
  for (const [index, { control, name, value }] of due.entries()) {
    if (value !== undefined) corrected.push([name, value])
    if (control !== due[index + 1]?.control) corrected.push(...(groups.get(control) ?? []))
  }
  // FormData cannot insert, so the order is kept by writing the whole list again.
  for (const name of new Set(entries.map(([name]) => name))) formData.delete(name)
  for (const [name, value] of corrected) formData.append(name, value)
}
