// ISO 4217 codes by their minor unit. They are written out, since what Intl knows differs from one
// engine to the next. A few withdrawn codes stay, for older records. XDR and XSU have no minor unit, and get two.
const CODES_BY_DECIMALS = [
  'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF',
  '',
  `AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BOV BRL BSD BTN BWP BYN BZD
CAD CDF CHE CHF CHW CNY COP COU CRC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP
GMD GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IRR JMD KES KGS KHR KPW KYD KZT LAK LBP LKR LRD LSL MAD
MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MXV MYR MZN NAD NGN NIO NOK NPR NZD PAB PEN PGK PHP PKR
PLN QAR RON RSD RUB SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL THB TJS TMT TOP TRY
TTD TWD TZS UAH USD USN UYU UZS VED VES WST XAD XCD XCG YER ZAR ZMW ZWG CUC SLL XDR XSU ZWL`,
  'BHD IQD JOD KWD LYD OMR TND',
  'CLF UYW',
]

/**
 * Each entry is some signs, and then the currencies that they can mean. A sign is written without
 * its full stops. One with a capital has to match exactly: "KM" is money, and "km" is not.
 */
const SIGNS = `$ dollar dollars=ARS AUD BBD BMD BND BRL BSD BZD CAD CLP COP CUP CVE DOP FJD GYD HKD JMD KYD LRD MOP MXN NAD NIO NZD SBD SGD SRD TTD TWD USD UYU XCD
us$ $us u$s=USD
c$=CAD NIO
ca$ can$ cdn$ $ca=CAD
a$ au$ $au=AUD
nz$ $nz=NZD
hk$=HKD
s$=SGD
nt$ nt=TWD
mx$ mex$=MXN
r$=BRL
rd$=DOP
ec$=XCD
€ euro euros=EUR
£=EGP FKP GBP GIP LBP SHP SSP SYP
e£ le جم=EGP
¥=CNY JPY
円 jp¥=JPY
元=CNY HKD TWD
cn¥ rmb=CNY
₩ 원=KPW KRW
₹ रु=INR NPR
rs ₨=INR LKR MUR NPR PKR SCR
৳ tk=BDT
rp=IDR
rm=MYR
₱=PHP
฿ บาท=THB
₫ đ vnđ=VND
₭=LAK
៛=KHR
₮=MNT
₸=KZT
₽ руб р=BYN RUB
₴ грн=UAH
₺ tl=TRY
₼=AZN
₾=GEL
֏=AMD
؋=AFN
₪ nis=ILS
﷼ ریال ريال=IRR OMR QAR SAR YER
رس sr=SAR
دإ dh dhs=AED MAD
دك kd=KWD
kr=DKK ISK NOK SEK
fr sfr=CHF
zł zl=PLN
kč=CZK
Ft=HUF
lei=MDL RON
лв=BGN
дин din=RSD
KM=BAM
R=ZAR
₦=NGN
₵ gh₵=GHS
ksh=KES
cfa fcfa=XAF XOF
s/=PEN
b/=PAB
bs=BOB VES
₡=CRC
₲ gs=PYG
Q=GTQ`

/** The minor unit of an ISO 4217 code, or -1 if it is not one. */
export const decimalsOf = (code: string): number =>
  /^[A-Z]{3}$/.test(code) ? CODES_BY_DECIMALS.findIndex((codes) => codes.includes(code)) : -1

let currenciesBySign: Map<string, string[]> | undefined

/** The currencies that a code, sign or abbreviation can mean. */
export function currenciesOf(sign: string): string[] | undefined {
  const code = sign.toUpperCase()
  if (decimalsOf(code) >= 0) return [code]
  currenciesBySign ??= new Map(
    SIGNS.split('\n').flatMap((entry) => {
      const [signs, codes] = entry.split('=').map((list) => list.split(' '))
      return signs!.map((one) => [one, codes!])
    }),
  )
  const bare = sign.replace(/[. ]/g, '')
  return currenciesBySign.get(bare) ?? currenciesBySign.get(bare.toLowerCase())
}
