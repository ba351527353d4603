import { editableClaims } from '../../contenteditable/claims.ts'

export const attachEditable = editableClaims.selectors['[data-editable]']
