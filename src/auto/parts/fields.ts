import { fieldClaims } from '../../fields/claims.ts'

export * from '../../fields/index.ts'

// This is what lets `transformField(field)` go by the field's markup.
fieldClaims.prepare!()
