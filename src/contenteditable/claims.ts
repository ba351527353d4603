import type { Claims } from '../build/claims.ts'
import { ContentEditable } from './content-editable.ts'

export const editableClaims: Claims = {
  name: 'contenteditable',
  selectors: {
    '[data-editable]'(element: HTMLElement) {
      const editable = new ContentEditable(element)
      return () => editable.destroy()
    },
  },
}
