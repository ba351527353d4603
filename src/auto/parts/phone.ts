export { toPhoneNumber as phone } from '../../fields/phone/transform.ts'
