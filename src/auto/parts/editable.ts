import { editableClaims } from '../../contenteditable/claims.ts'

export const attach = editableClaims.selectors['[data-editable]']
