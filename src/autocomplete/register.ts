import { claimAtStartUp } from '../build/claims.ts'
import { autocompleteClaims } from './claims.ts'

claimAtStartUp(autocompleteClaims)
