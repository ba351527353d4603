import type {
  DialogHTMLAttributes,
  HTMLAttributes,
  InputHTMLAttributes,
  SetupContext,
  VNode,
} from 'vue'
import { bindInput, bindSelect, type AutocompleteSettings } from '../bindings/autocomplete.ts'
import { bindEditable, editableAttributesOf, type EditableSettings } from '../bindings/editable.ts'
import {
  bindField,
  firstTextOf,
  type FieldSettings,
  type Transforms,
  type ValueOf,
} from '../bindings/field.ts'
import { givenValueOf, SEPARATOR, type Bind, type LiveProps } from '../bindings/link.ts'
import { bindModal, type ModalSettings } from '../bindings/modal.ts'
import { bound, component, isOnServer } from './bound.ts'

type Context = Omit<SetupContext, 'expose'>
type Over<Attributes, Own> = Omit<Attributes, keyof Own> & Own

interface Model<Value, Emitted = Value> {
  /** The machine value, or `null` for none. Leave it out, and the control keeps its own. */
  modelValue?: Value | null
  /** The value to start from, and to go back to on a reset, while there is no `v-model`. */
  defaultValue?: Value | null
  'onUpdate:modelValue'?: (value: Emitted | null) => void
}

function withModel<Props extends { modelValue?: unknown }>(
  props: Props,
  { emit }: Context,
): Props & LiveProps {
  return {
    ...props,
    value: props.modelValue,
    onValueChange(value, label) {
      emit('update:modelValue', value)
      if (label !== undefined) emit('update:label', label)
    },
  }
}

export type FieldProps<Given extends Transforms> = Over<
  InputHTMLAttributes,
  FieldSettings<Given> & Model<ValueOf<Given>>
>

function renderField<const Given extends Transforms>(
  props: FieldProps<Given>,
  context: Context,
): VNode {
  const own = withModel(props, context)
  // In the browser, Vue would write `value` back on every render.
  return bound('input', bindField, own, isOnServer() ? { value: firstTextOf(own) } : {})
}

/** An `<input>` with a transform. Its `v-model` is the machine value. */
export const Field = /* @__PURE__ */ component(renderField, [
  'transform',
  'locale',
  'submit',
  'submitAs',
])

export type AutocompleteProps = Over<
  InputHTMLAttributes,
  AutocompleteSettings &
    Model<string | number, string> & { 'onUpdate:label'?: (label: string | null) => void }
>

export type MultipleAutocompleteProps = Over<
  InputHTMLAttributes,
  Omit<AutocompleteSettings, 'label' | 'freeText' | 'submitAs'> & {
    multiple: true
    /** The ids. Leave it out, and the control keeps its own. */
    modelValue?: readonly (string | number)[] | null
    /** The ids to start from, and to go back to on a reset, while there is no `v-model`. */
    defaultValue?: readonly (string | number)[] | null
    'onUpdate:modelValue'?: (ids: string[]) => void
    'onUpdate:label'?: (labels: string[]) => void
  }
>

/** Vue's server does not select an option by the select's value. */
function markSelected(nodes: unknown, ids: string[]): void {
  if (!Array.isArray(nodes)) return
  for (const node of nodes as VNode[]) {
    if (node?.type === 'option')
      node.props = { ...node.props, selected: ids.includes(`${node.props?.value}`) }
    else markSelected(node?.children, ids)
  }
}

function renderAutocomplete(
  props: (AutocompleteProps & { multiple?: false }) | MultipleAutocompleteProps,
  context: Context,
): VNode {
  const own = withModel(props as AutocompleteProps, context)
  const { multiple } = props
  if (own.source && !multiple)
    return bound('input', bindInput, own, isOnServer() ? { value: own.label } : {})
  const options = context.slots.default?.()
  if (isOnServer()) markSelected(options, givenValueOf(own).split(SEPARATOR))
  return bound('select', bindSelect as Bind<never, typeof own>, own, { multiple }, options)
}

/**
 * An `<input>` over a `source`, or without one a searchable `<select>` of its slot. It binds the id.
 * With `multiple` it is always a select, and binds a list of ids.
 */
export const Autocomplete = /* @__PURE__ */ component(
  renderAutocomplete,
  ['label', 'source', 'limit', 'debounce', 'submitAs'],
  ['freeText', 'multiple'],
)

export type EditableProps = Over<HTMLAttributes, EditableSettings & Model<string>>

function renderEditable(props: EditableProps, context: Context): VNode {
  const own = withModel(props, context)
  // In the browser, the nodes are the editor's.
  const first = isOnServer() ? givenValueOf(own) : undefined
  return bound(props.as ?? 'div', bindEditable, own, editableAttributesOf(props), first)
}

/** An element whose plain text can be edited. */
export const Editable = /* @__PURE__ */ component(
  renderEditable,
  ['name', 'as', 'placeholder'],
  ['required', 'disabled'],
)

export type ModalProps = Over<
  DialogHTMLAttributes,
  ModalSettings & { 'onUpdate:open'?: (isOpen: boolean) => void }
>

function renderModal(props: ModalProps, { emit, slots }: Context): VNode {
  const own: ModalSettings = {
    open: props.open,
    onClose(reason) {
      emit('update:open', false)
      emit('close', reason)
    },
  }
  const content = (props.open ?? props.defaultOpen) ? slots.default?.() : undefined
  return bound('dialog', bindModal, own, { 'data-graft-owned': '' }, content)
}

/** A modal `<dialog>`. Its slot is rendered only while it is open. */
export const Modal = /* @__PURE__ */ component(renderModal, [], ['open', 'defaultOpen'])
