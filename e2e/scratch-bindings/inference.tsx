import { toMoney, toPhoneNumber, toTrimmed } from 'graftkit'
import { Autocomplete, Editable, Field, Modal } from 'graftkit/react'
import * as Vue from 'graftkit/vue'
import { createRef } from 'react'

declare function takeNumber(value: number | null): void
declare function takeText(value: string | null): void

export const accepted = [
  <Field
    transform={toMoney()}
    value={1}
    onValueChange={takeNumber}
    ref={createRef<HTMLInputElement>()}
    required
  />,
  <Field transform={[toTrimmed(), toPhoneNumber()]} value={null} onValueChange={takeText} />,
  <Field transform={toMoney()} onValueChange={(value) => value?.toFixed()} />,
  <Autocomplete
    source="/users"
    value={4}
    onValueChange={takeText}
    placeholder="Who?"
    ref={createRef<HTMLInputElement>()}
    onBlur={(event) => event.target.value}
  />,
  <Autocomplete name="city" ref={createRef<HTMLSelectElement>()}>
    <option>Bern</option>
  </Autocomplete>,
  <Autocomplete multiple value={[1, '2']} onValueChange={(ids) => takeText(ids[0] ?? null)} />,
  <Autocomplete source="/users" onValueChange={(id) => takeText(id)} />,
  <Editable as="h1" name="title" onValueChange={takeText} />,
  <Modal open onClose={(reason) => reason === 'escape'}>
    Text
  </Modal>,
  document.body.editable?.text().length,
]

// @ts-expect-error The value of money is a number.
export const wrongValue = <Field transform={toMoney()} value="1" />
// @ts-expect-error The value of a phone is a string.
export const wrongListener = <Field transform={toPhoneNumber()} onValueChange={takeNumber} />

declare const context: Parameters<typeof Vue.Field>[1]
Vue.Field({ transform: toMoney(), modelValue: 1, 'onUpdate:modelValue': takeNumber }, context)
// @ts-expect-error The value of money is a number.
Vue.Field({ transform: toMoney(), modelValue: '1' }, context)
Vue.Autocomplete({ multiple: true, 'onUpdate:modelValue': (ids) => ids.map(takeText) }, context)
Vue.Autocomplete({ modelValue: 1, 'onUpdate:modelValue': takeText }, context)
// @ts-expect-error A single choice is no list.
export const wrongIds = <Autocomplete value={['1']} />
