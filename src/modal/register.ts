import { claimAtStartUp } from '../build/claims.ts'
import { modalClaims } from './claims.ts'

claimAtStartUp(modalClaims)
