import { expect, test, vi } from 'vitest'
import { redirectClaims } from '../auto-redirect/claims.ts'
import { autocompleteClaims } from '../autocomplete/claims.ts'
import { brickClaims } from '../bricks/claims.ts'
import { editableClaims } from '../contenteditable/claims.ts'
import { fieldClaims } from '../fields/claims.ts'
import { modalClaims } from '../modal/claims.ts'
import { notificationClaims } from '../notifications/claims.ts'

vi.stubGlobal('FILES', {})
const { CLAIMS } = await import('./needs.ts')

test('the loader claims what the behaviours claim, in their order', () => {
  const behaviours = [
    redirectClaims,
    autocompleteClaims,
    editableClaims,
    fieldClaims,
    modalClaims,
    notificationClaims,
    brickClaims,
  ]
  expect(CLAIMS.map(([selector, name]) => [selector, name])).toEqual(
    behaviours.flatMap(({ name, selectors }) =>
      Object.keys(selectors).map((selector) => [selector, name]),
    ),
  )
})
