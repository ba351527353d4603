import { isUtf8 } from 'node:buffer'

function encodingOf(bytes: Buffer): string {
  // A configuration starts with an ASCII character, so UTF-16 shows even with no byte-order mark.
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0) return 'utf-16le'
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0) return 'utf-16be'
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252'
}

/** A text file as editors save it, with `\n` for its line ends. */
export function decodeText(bytes: Buffer): { text: string; encoding: string } {
  const encoding = encodingOf(bytes)
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1, and lose "€".
  const text = new TextDecoder(encoding).decode(bytes, { stream: true })
  return { text: text.replace(/\r\n?/g, '\n'), encoding }
}
