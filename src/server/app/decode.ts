import { isUtf8 } from 'node:buffer'
import { textOfBytes } from '../text-of-bytes.ts'

function encodingOf(bytes: Buffer): string {
  // A configuration starts with an ASCII character, so UTF-16 shows even with no byte-order mark.
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0) return 'utf-16le'
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0) return 'utf-16be'
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252'
}

/** Western text has neither UTF-8's pairs of bytes nor long runs of accented letters. */
const NOT_WESTERN = /[\xc2-\xc3][\x80-\xbf]|[\x80-\xff]{4}/

/** The first line that cannot be read, in a file that is neither Unicode nor plausibly Windows-1252. */
export function unreadableLine(bytes: Buffer): number | undefined {
  const raw = bytes.toString('latin1')
  if (encodingOf(bytes) !== 'windows-1252' || !NOT_WESTERN.test(raw)) return undefined
  return raw.split(/\r\n?|\n/).findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1
}

/** A text file as editors save it, with `\n` for its line ends. */
export function decodeText(bytes: Buffer): { text: string; encoding: string } {
  const encoding = encodingOf(bytes)
  const text = textOfBytes(bytes, encoding)
  return { text: text.replace(/\r\n?/g, '\n'), encoding }
}
