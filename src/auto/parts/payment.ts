export {
  toCardNumber as card,
  toExpiry as expiry,
  toIban as iban,
} from '../../fields/payment/transforms.ts'
