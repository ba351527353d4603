import { claimAtStartUp } from './build/claims.ts'
import { PARTS } from './derived/parts.ts'

claimAtStartUp(PARTS)
