// @vitest-environment node
import { expect, test } from 'vitest'
import { checkParts } from './manifests.js'

const LIST = { name: 'list', behaviour: 'notifications', claims: [{ selector: '#list' }] }

test.each([
  [{ name: 'list' }, 'has a name that stands more than once, in notifications and tabs'],
  [{ name: 'de' }, 'has the name of a module or a language'],
  [{ extends: { parts: ['lsit'], selector: 'a' } }, 'extends "lsit", and there is no such part'],
  [{ claims: [{ selector: '[data-tabs' }] }, 'has "[data-tabs", which is no selector'],
])('a part with %j is refused, with the cause', (fields, cause) => {
  const tabs = { name: 'tabs', behaviour: 'tabs' }
  expect(() => checkParts([LIST, tabs], ['de'])).not.toThrow()
  expect(() => checkParts([LIST, { ...tabs, ...fields }], ['de'])).toThrow(cause)
})
