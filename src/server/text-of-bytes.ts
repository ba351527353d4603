/** Without `stream`, some versions of Node read Windows-1252 as Latin-1, and lose "€". */
export const textOfBytes = (bytes: Buffer, encoding: string): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true })
