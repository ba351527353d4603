import { claimAtStartUp } from '../build/claims.ts'
import { editableClaims } from './claims.ts'

claimAtStartUp(editableClaims)
