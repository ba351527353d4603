import { claimAtStartUp } from '../build/claims.ts'
import { redirectClaims } from './claims.ts'

claimAtStartUp(redirectClaims)
