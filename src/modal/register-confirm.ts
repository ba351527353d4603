import { claimAtStartUp } from '../build/claims.ts'
import { confirmClaims } from './confirm-claims.ts'

claimAtStartUp(confirmClaims)
