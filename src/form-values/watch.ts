import { attempt } from '../build/report.ts'
import { all, listen, type Cleanup } from '../dom/listen.ts'
import { clearIssues, readValues, type FormConfig, type FormValues } from './form-values.ts'

const ATTRIBUTES = [
  'name',
  'value',
  'checked',
  'selected',
  'disabled',
  'form',
  'data-value-transforms',
]

/** An empty file input gives a new `File`, with a new date, each time that it is read. */
const fingerprint = (values: FormValues): string =>
  JSON.stringify(values, (_, value) => {
    if (value instanceof File) return [value.name, value.size, value.name && value.lastModified]
    if (value instanceof Set || value instanceof Map) return [...value]
    return typeof value === 'bigint' ? `${value}` : value
  })

/** Calls a listener whenever the form's values change, and keeps its validity up to date. */
export function watchFormValues(
  form: HTMLFormElement,
  listener: (values: FormValues) => void,
  config: FormConfig = {},
): Cleanup {
  let last = fingerprint(readValues(form, config, false))
  let isDue = false
  let isStopped = false

  function check(): void {
    isDue = false
    if (isStopped) return
    const values = readValues(form, config, false)
    const now = fingerprint(values)
    if (now === last) return
    last = now
    listener(values)
  }

  function checkSoon(): void {
    if (!isDue) queueMicrotask(() => attempt(check))
    isDue = true
  }

  // From the prototype, since a control of the same name hides the form's own method.
  const isInside = (node: Node): boolean => Node.prototype.contains.call(form, node)
  // Controls with `form=` may be anywhere in the form's tree.
  const concerns = (node: Node): boolean =>
    isInside(node) ||
    (node instanceof Element && (node.matches('[form]') || !!node.querySelector('[form]')))
  const observer = new MutationObserver((records) => {
    const isRelevant = ({ target, type, addedNodes, removedNodes }: MutationRecord): boolean =>
      type === 'attributes'
        ? concerns(target)
        : isInside(target) || [...addedNodes, ...removedNodes].some(concerns)
    if (records.some(isRelevant)) checkSoon()
  })
  const roots = [...new Set([form.ownerDocument, Node.prototype.getRootNode.call(form), form])]
  for (const root of roots)
    observer.observe(root, { childList: true, subtree: true, attributeFilter: ATTRIBUTES })

  return all(
    ...roots.flatMap((root) => [
      ...(['input', 'change'] as const).map((type) =>
        listen(root, type, ({ target }) => concerns(target as Node) && checkSoon(), true),
      ),
      // The controls are reset after the event.
      listen(root, 'reset', () => setTimeout(checkSoon)),
    ]),
    () => {
      isStopped = true
      observer.disconnect()
      clearIssues(form)
    },
  )
}
