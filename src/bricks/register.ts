import { claimAtStartUp } from '../build/claims.ts'
import { brickClaims } from './claims.ts'

claimAtStartUp(brickClaims)
