import { controlsOf } from './forms.ts'
import { members, membersAmong } from './members.ts'

type Entry = [name: string, value: FormDataEntryValue]

const SILENT_TYPES = /^(submit|image|button|reset|fieldset|output)$/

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

/** One item for each entry that the form would send now. */
interface Source {
  control: HTMLInputElement
  name: string
  /** Only for the kit's controls and carriers, since it changes no other entry. */
  value?: string
}

function sourcesOf(form: HTMLFormElement): Source[] {
  return controlsOf(form).flatMap((control) => {
    const value = members.has(control) ? control.value : undefined
    return Array<Source>(entryCountOf(control)).fill({ control, name: control.name, value })
  })
}

const isSameSource = (one: Source, other: Source | undefined): boolean =>
  one.control === other?.control && one.name === other.name && one.value === other.value

/**
 * Groups the entries by the control that made them. One that no control accounts for, such as the
 * submitter's, stays behind the entry before it.
 */
function entriesByControl(entries: Entry[], sources: Source[]): Map<Element | undefined, Entry[]> {
  const waiting = new Map<string, Source[]>()
  for (const source of sources.toReversed()) {
    if (!waiting.get(source.name)?.push(source)) waiting.set(source.name, [source])
  }
  const groups = new Map<Element | undefined, Entry[]>()
  let owner: Element | undefined
  for (const entry of entries) {
    const source = waiting.get(entry[0])?.pop()
    if (source?.value !== undefined) continue
    owner = source?.control ?? owner
    if (!groups.get(owner)?.push(entry)) groups.set(owner, [entry])
  }
  return groups
}

/** The browser has just read the form. A script may have changed a control without any event. */
export function correctEntries(form: HTMLFormElement, formData: FormData): void {
  const kitControls = membersAmong(controlsOf(form))
  if (!kitControls.size) return
  const read = sourcesOf(form)
  for (const member of kitControls) member.sync()
  const due = sourcesOf(form)
  if (read.length === due.length && read.every((one, index) => isSameSource(one, due[index])))
    return

  const entries = [...formData]
  const groups = entriesByControl(entries, read)
  const corrected = groups.get(undefined) ?? []
  for (const { control, name, value } of due) {
    if (value !== undefined) corrected.push([name, value])
    corrected.push(...(groups.get(control) ?? []))
    groups.delete(control)
  }
  // FormData cannot insert, so the order is kept by writing the whole list again.
  for (const name of new Set(entries.map(([name]) => name))) formData.delete(name)
  for (const [name, value] of corrected) formData.append(name, value)
}
