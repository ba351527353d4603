import { SAVE, SQL } from '../../model/constants.ts'
import { EmailAddress, MaxLength, MinLength, Password, Required } from '../../model/decorators.ts'
import { Store } from '../../model/store.ts'
import { Transform } from '../../model/transformer.ts'
import { Display, Representative } from '../../model/view.ts'
import { digest, hashPassword, isHash } from './passwords.ts'

const LONGEST_PASSWORD = 200

export const plainAddress = (email: string): string => email.trim().toLowerCase()

/** Extend it to add properties. A save hashes a password that is not hashed yet. */
@Store('user')
@Representative('email')
export class User {
  id?: number

  @Display('E-mail')
  @Required
  @EmailAddress
  @MaxLength(254)
  @Transform(SQL, SAVE, (email) => email && plainAddress(email))
  email = ''

  @Required
  @Password
  @MinLength(8)
  @MaxLength(LONGEST_PASSWORD)
  @Transform(SQL, SAVE, (password) =>
    !password || isHash(password) ? password : hashPassword(password),
  )
  password = ''
}

/** Sessions and reset links hold this, so a new password or address ends them all at once. */
export const sealOf = ({ id, email, password }: User): string => digest(id, email, password)
