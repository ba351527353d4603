// Browsers decode every legacy encoding but encode none, so the encoder is the decoder turned round.
// The exceptions are those of the WHATWG Encoding Standard.

type Table = Map<string, number[]>

/** Big5 has these twice, and the later place is the one that is written. */
const BIG5_LATER = '\u2550\u255e\u2561\u256a\u5341\u5345'

const tables = new Map<string, Table>()

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index)

/** The first bytes of the pairs that are written. Others are only read. */
function leadBytesOf(encoding: string): number[] {
  if (encoding === 'shift_jis') return [...range(0x81, 0xec), ...range(0xfa, 0xfc)]
  if (encoding === 'big5') return range(0xa1, 0xfe)
  return /^(gb|euc)/.test(encoding) ? range(0x81, 0xfe) : []
}

function fourBytesOf(pointer: number): number[] {
  const part = (size: number, count: number): number => Math.floor(pointer / size) % count
  return [0x81 + part(12_600, 126), 0x30 + part(1260, 10), 0x81 + part(10, 126), 0x30 + part(1, 10)]
}

function createTable(encoding: string): Table {
  const table: Table = new Map()
  const decoder = new TextDecoder(encoding)
  function learn(bytes: number[]): void {
    const sign = decoder.decode(new Uint8Array(bytes))
    const isLater = encoding === 'big5' && BIG5_LATER.includes(sign)
    if (!sign.includes('\ufffd') && (isLater || !table.has(sign))) table.set(sign, bytes)
  }
  for (const byte of range(0, encoding === 'gb18030' ? 0x7f : 0xff)) learn([byte])
  const trailBytes = range(0x40, 0xfe)
  for (const lead of leadBytesOf(encoding)) for (const trail of trailBytes) learn([lead, trail])
  if (encoding === 'gb18030') for (const pointer of range(0, 39_419)) learn(fourBytesOf(pointer))
  if (encoding === 'shift_jis' || encoding === 'euc-jp')
    table.set('¥', [0x5c]).set('\u203e', [0x7e]).set('\u2212', table.get('\uff0d')!)
  return table
}

function bytesOf(sign: string, encoding: string): number[] {
  if (!tables.has(encoding)) tables.set(encoding, createTable(encoding))
  const code = sign.codePointAt(0)!
  if (encoding === 'gb18030' && code > 0xffff) return fourBytesOf(189_000 + code - 0x10000)
  // A form sends a character that its encoding lacks as a reference.
  return tables.get(encoding)!.get(sign) ?? [...new TextEncoder().encode(`&#${code};`)]
}

/** It has the characters of EUC-JP in seven bits, between escapes that say which set is meant. */
function iso2022JpOf(text: string): number[] {
  const wide = text.replace(/[\uff61-\uff9f]/g, (kana) =>
    kana.normalize('NFKC').replace('\u3099', '\u309b').replace('\u309a', '\u309c'),
  )
  const bytes: number[] = []
  let current = '(B'
  function switchTo(set: string): void {
    if (set !== current) bytes.push(0x1b, ...new TextEncoder().encode(set))
    current = set
  }
  for (const sign of wide) {
    const next = bytesOf(sign, 'euc-jp')
    if (next[0]! > 0x7f) switchTo('$B')
    else if ('¥\u203e'.includes(sign)) switchTo('(J')
    else if (current === '$B' || '\\~'.includes(sign)) switchTo('(B')
    bytes.push(...next.map((byte) => byte & 0x7f))
  }
  switchTo('(B')
  return bytes
}

/** `encoding` is a name as `TextDecoder` gives it. */
export function encodeLegacy(text: string, encoding: string): Uint8Array<ArrayBuffer> {
  if (encoding === 'iso-2022-jp') return new Uint8Array(iso2022JpOf(text))
  return new Uint8Array([...text].flatMap((sign) => bytesOf(sign, encoding)))
}
