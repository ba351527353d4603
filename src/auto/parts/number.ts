export {
  toCents as cents,
  toDecimal as decimal,
  toMoney as money,
} from '../../fields/number/transforms.ts'
