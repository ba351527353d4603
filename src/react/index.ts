'use client'
import {
  createElement,
  useState,
  useImperativeHandle,
  type ComponentProps,
  type InputHTMLAttributes,
  type ReactElement,
  type Ref,
} from 'react'
import { bindInput, bindSelect, type AutocompleteSettings } from '../bindings/autocomplete.ts'
import { bindEditable } from '../bindings/editable.ts'
import { bindField, firstTextOf } from '../bindings/field.ts'
import type { FieldSettings, Transforms, ValueOf } from '../bindings/field.ts'
import { givenValueOf, type Bind, type ValueProps } from '../bindings/link.ts'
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
  const [ref, isServerMarkup] = useBinding(bindField, own, props.ref)
  const defaultValue = isServerMarkup ? firstTextOf(own) : undefined
  return createElement('input', { ...attributes, ref, defaultValue })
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

/** An `<input>` over a `source`, or without one a searchable `<select>` of its children. It binds the id. */
export function Autocomplete(props: AutocompleteProps): ReactElement {
  const [own, attributes] = split(
    props,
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
  const bind = (own.source ? bindInput : bindSelect) as Bind<never, typeof own>
  const [ref, isServerMarkup] = useBinding(bind, own, props.ref as never)
  const first = own.source ? (own.label ?? '') : givenValueOf(own)
  const defaultValue = isServerMarkup ? first : undefined
  return createElement(own.source ? 'input' : 'select', { ...attributes, ref, defaultValue })
}

export type EditableProps = Over<
  Omit<ComponentProps<'div'>, 'children'>,
  ValueProps<string> & {
    /** The name under which a form sends the text. */
    name?: string
    /** The tag of the element. @default 'div' */
    as?: keyof HTMLElementTagNameMap
    /** Gets the text, or `null` if it is empty or invalid. */
    onValueChange?: (text: string | null) => void
  }
>

/** An element whose plain text can be edited. */
export function Editable({ name, as = 'div', ...props }: EditableProps): ReactElement {
  const [own, attributes] = split(props, 'value', 'defaultValue', 'onValueChange')
  const [ref] = useBinding(bindEditable, own, props.ref)
  // React renders only the first text. The nodes are the editor's from then on.
  const [first] = useState(givenValueOf(own))
  return createElement(as, { 'data-submit-as': name, ...attributes, ref }, first)
}

export type ModalProps = Over<ComponentProps<'dialog'>, ModalSettings>

/** Comes before the content, so that the dialog is open by the time that React acts on `autoFocus`. */
function Opener({ dialog, own }: { dialog: HTMLDialogElement; own: ModalSettings }): null {
  const [ref] = useBinding(bindModal, own)
  ref.current = dialog
  return null
}

/** A modal `<dialog>`. Its children are rendered only while it is open. */
export function Modal({ children, ...props }: ModalProps): ReactElement {
  const [own, attributes] = split(props, 'open', 'defaultOpen', 'onClose')
  const [dialog, setDialog] = useState<HTMLDialogElement | null>(null)
  useImperativeHandle(props.ref, () => dialog!, [dialog])
  const isOpen = dialog && !!(own.open ?? own.defaultOpen)
  return createElement(
    'dialog',
    { ...attributes, 'data-graft-owned': '', ref: setDialog },
    isOpen && createElement(Opener, { dialog, own }),
    isOpen && children,
  )
}
