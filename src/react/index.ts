'use client'
import {
  createElement,
  useLayoutEffect,
  useState,
  useImperativeHandle,
  type ComponentProps,
  type InputHTMLAttributes,
  type ReactElement,
  type Ref,
} from 'react'
import { bindInput, bindSelect, type AutocompleteSettings } from '../bindings/autocomplete.ts'
import { bindEditable, editableAttributesOf, type EditableSettings } from '../bindings/editable.ts'
import {
  bindField,
  firstTextOf,
  type FieldSettings,
  type Transforms,
  type ValueOf,
} from '../bindings/field.ts'
import { givenOf, givenValueOf, type Bind, type ValueProps } from '../bindings/link.ts'
import { bindModal, type ModalSettings } from '../bindings/modal.ts'
import { split, useBinding } from './use-binding.ts'

type Over<Attributes, Own> = Omit<Attributes, keyof Own> & Own

export type FieldProps<Given extends Transforms> = Over<
  ComponentProps<'input'>,
  FieldSettings<Given> &
    ValueProps<ValueOf<Given>> & {
      /** Gets the machine value, or `null` if the field is empty or invalid. */
      onValueChange?: (value: ValueOf<Given> | null) => void
    }
>

/** An `<input>` with a transform, bound to its machine value. */
export function Field<const Given extends Transforms>(props: FieldProps<Given>): ReactElement {
  const [own, attributes] = split(
    props,
    'value',
    'defaultValue',
    'onValueChange',
    'transform',
    'locale',
    'submit',
    'submitAs',
  )
  const bound = useBinding(bindField, own, props.ref, () => firstTextOf(own))
  return createElement('input', { ...attributes, ...bound })
}

export type AutocompleteProps = Over<
  InputHTMLAttributes<HTMLInputElement | HTMLSelectElement>,
  AutocompleteSettings &
    ValueProps<string | number> & {
      /** Gets the input, or without a `source` the select. */
      ref?: Ref<HTMLInputElement> | Ref<HTMLSelectElement>
      /** Gets the id and the label of the choice, or `null` for both if there is none. */
      onValueChange?: (id: string | null, label: string | null) => void
    }
>

export type MultipleAutocompleteProps = Over<
  InputHTMLAttributes<HTMLSelectElement>,
  Omit<AutocompleteSettings, 'label' | 'freeText' | 'submitAs'> &
    ValueProps<readonly (string | number)[]> & {
      multiple: true
      ref?: Ref<HTMLSelectElement>
      /** Gets the ids and the labels of all that is chosen. */
      onValueChange?: (ids: string[], labels: string[]) => void
    }
>

/** A `<select multiple>` of its children, and of what its `source` finds. It binds the ids. */
export function Autocomplete(props: MultipleAutocompleteProps): ReactElement
/** An `<input>` over a `source`, or without one a searchable `<select>` of its children. It binds the id. */
export function Autocomplete(props: AutocompleteProps): ReactElement
export function Autocomplete(props: AutocompleteProps | MultipleAutocompleteProps): ReactElement {
  const [own, attributes] = split(
    props as AutocompleteProps,
    'value',
    'defaultValue',
    'onValueChange',
    'label',
    'source',
    'limit',
    'debounce',
    'freeText',
    'submitAs',
  )
  const isInput = own.source && !props.multiple
  const bind = (isInput ? bindInput : bindSelect) as Bind<never, typeof own>
  const first = () => (isInput ? own.label : givenOf(own)) ?? (props.multiple ? null : '')
  const bound = useBinding(bind, own, props.ref as never, first)
  return createElement(isInput ? 'input' : 'select', { ...attributes, ...bound })
}

export type EditableProps = Over<
  Omit<ComponentProps<'div'>, 'children'>,
  EditableSettings &
    ValueProps<string> & {
      /** Gets the text, or `null` if it is empty or invalid. */
      onValueChange?: (text: string | null) => void
    }
>

/** An element whose plain text can be edited. */
export function Editable(props: EditableProps): ReactElement {
  const [own, attributes] = split(
    props,
    'value',
    'defaultValue',
    'onValueChange',
    'name',
    'as',
    'placeholder',
    'required',
    'disabled',
  )
  const bound = useBinding(bindEditable, own, props.ref)
  // React renders only the first text. The nodes are the editor's from then on.
  const [first] = useState(givenValueOf(own))
  return createElement(
    own.as ?? 'div',
    { ...editableAttributesOf(own), ...attributes, ...bound },
    first,
  )
}

export type ModalProps = Over<ComponentProps<'dialog'>, ModalSettings>

/**
 * Comes before the content, so that the dialog is open by the time that React acts on `autoFocus`.
 * While Suspense hides it, it is closed, and does not keep the page inert.
 */
function Opener({ dialog, own }: { dialog: HTMLDialogElement; own: ModalSettings }): null {
  const [live] = useState({})
  useLayoutEffect(() => void Object.assign(live, own))
  useLayoutEffect(() => bindModal(dialog, live).destroy, [dialog])
  return null
}

/** A modal `<dialog>`. Its children are rendered only while it is open. */
export function Modal({ children, ...props }: ModalProps): ReactElement {
  const [own, attributes] = split(props, 'open', 'defaultOpen', 'onClose')
  const [dialog, setDialog] = useState<HTMLDialogElement>()
  // Suspense takes the ref away for a while, and the children have to keep their state through that.
  const [ref] = useState(
    () => (element: HTMLDialogElement | null) => void (element && setDialog(element)),
  )
  useImperativeHandle(props.ref, () => dialog!, [dialog])
  const isOpen = dialog && !!(own.open ?? own.defaultOpen)
  return createElement(
    'dialog',
    { ...attributes, 'data-graft-owned': '', ref },
    isOpen && createElement(Opener, { dialog, own }),
    isOpen && children,
  )
}
