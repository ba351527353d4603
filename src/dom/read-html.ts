import { sharedState } from './shared-state.ts'

interface HtmlPolicy {
  createHTML(html: string): string
}

interface TrustedTypesHost {
  trustedTypes?: { createPolicy(name: string, rules: HtmlPolicy): HtmlPolicy }
}

// Only the parser is shared between copies of the kit. The policy stays in this closure.
const parser = /* @__PURE__ */ sharedState('parser', () => {
  const rules: HtmlPolicy = { createHTML: (text) => text }
  const policy =
    (globalThis as TrustedTypesHost).trustedTypes?.createPolicy('graft', rules) ?? rules
  return (html: string) => new DOMParser().parseFromString(policy.createHTML(html), 'text/html')
})

/** Parses into a document in which nothing runs or loads. */
export function parseHtml(html: string): Document {
  // The parser would move a fragment's leading stylesheet into <head>.
  return parser()(/<(!doctype|html|head|body)[\s>]/i.test(html) ? html : `<body>${html}`)
}

/** `response.text()` knows only UTF-8. */
export async function readText(response: Response): Promise<{ text: string; encoding: string }> {
  const bytes = await response.arrayBuffer()
  const start = new TextDecoder('latin1').decode(bytes.slice(0, 1024))
  const byteOrderMark = { 'ï»': 'utf-8', ÿþ: 'utf-16le', þÿ: 'utf-16be' }[start.slice(0, 2)]
  const type = response.headers.get('Content-Type') ?? ''
  const declared =
    /charset=["']?([\w-]+)/i.exec(type) ??
    (/html/.test(type) ? /<meta[^>]+charset=["']?([\w-]+)/i.exec(start) : null)
  const decoder = decoderFor(byteOrderMark ?? declared?.[1])
  return { text: decoder.decode(bytes), encoding: decoder.encoding }
}

function decoderFor(label: string | undefined): TextDecoder {
  try {
    return new TextDecoder(label)
  } catch {
    // The label is unknown, as "utf8mb4" is.
    return new TextDecoder()
  }
}
