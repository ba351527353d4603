import { claimAtStartUp } from '../build/claims.ts'
import { fieldClaims } from './claims.ts'

claimAtStartUp(fieldClaims)
