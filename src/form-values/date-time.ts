import { message } from '../dom/messages.ts'
import { valueWords } from './words.ts'

export interface DateTimeOptions {
  /** The IANA zone in which the date and time are meant. @default the device's */
  timeZone?: string
  /** Gives the date alone. @default whether the field's storage type is `'date'` */
  dateOnly?: boolean
}

interface FieldData {
  sourceTypeSettings?: { storage?: { type?: string; datetime_type?: string } }
}

const DAY_MS = 86_400_000

/** What a person has to mend, as opposed to a fault in the configuration. `path` leads to the control. */
function mistake(name: keyof typeof valueWords, child: string, text: string): Error {
  const words = message(valueWords, name, globalThis.document?.documentElement, { text })
  return Object.assign(new RangeError(words), { path: [child] })
}

/** Joins the children `date` and `time` into ISO 8601, with the zone's offset at that moment. */
export function dateTime(
  value: string | { date?: unknown; time?: unknown } | null | undefined,
  options: DateTimeOptions,
  fieldData: FieldData | undefined,
): string | null {
  const storage = fieldData?.sourceTypeSettings?.storage
  const isDateOnly = options.dateOnly ?? (storage?.datetime_type ?? storage?.type) === 'date'
  // A datetime-local input has both in one text.
  const halves: unknown[] =
    typeof value === 'string' ? value.split('T') : [value?.date, value?.time]
  const date = `${halves[0] ?? ''}`.trim()
  const time = `${halves[1] ?? ''}`.trim()
  if (!date && (isDateOnly || !time)) return null
  const midnight = Date.parse(`${date}T00:00Z`)
  // Date.parse takes the 30th of February for a day in March.
  const isReal =
    /^\d{4}-\d\d-\d\d$/.test(date) &&
    !Number.isNaN(midnight) &&
    new Date(midnight).toISOString().startsWith(date)
  if (!isReal) throw mistake('valueDate', 'date', date)
  if (isDateOnly) return date

  const [, hours, minutes, seconds = ':00'] =
    /^([01]?\d|2[0-3])(:[0-5]\d)(:[0-5]\d(?:\.\d{1,3})?)?$/.exec(time) ?? []
  if (!hours) throw mistake('valueTime', 'time', time)
  const wall = `${date}T${hours.padStart(2, '0')}${minutes}${seconds}`
  const offset = offsetFor(Date.parse(`${wall}Z`), options.timeZone)
  if (offset === undefined) throw mistake('valueSkipped', 'time', time)
  if (!offset) return `${wall}Z`
  const size = new Date(Math.abs(offset)).toISOString().slice(11, 16)
  return wall + (offset < 0 ? '-' : '+') + size
}

/** The offset at which a zone's clocks show a time: the earlier of two, and none if they skip it. */
function offsetFor(wall: number, timeZone?: string): number | undefined {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' })
  function offsetAt(instant: number): number {
    const [, sign, hours = 0, minutes = 0] = /GMT([+−-])?(\d+)?:?(\d+)?/.exec(
      format.format(instant),
    )!
    return (sign === '+' ? 1 : -1) * (+hours * 60 + +minutes) * 60_000
  }
  return [offsetAt(wall - DAY_MS), offsetAt(wall + DAY_MS)].find(
    (offset) => offsetAt(wall - offset) === offset,
  )
}
