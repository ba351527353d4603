export { toInputMask as mask } from '../../fields/mask/transform.ts'
