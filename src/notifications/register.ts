import { claimAtStartUp } from '../build/claims.ts'
import { notificationClaims } from './claims.ts'

claimAtStartUp(notificationClaims)
