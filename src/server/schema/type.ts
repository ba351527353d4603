export type TypeName =
  | 'bit'
  | 'boolean'
  | 'blob'
  | 'date'
  | 'datetime'
  | 'decimal'
  | 'enum'
  | 'float'
  | 'integer'
  | 'set'
  | 'string'
  | 'time'
  | 'timestamp'
  | 'year'

export type TypeInit = Partial<Omit<Type, 'name'>>

/** The type of a column, in no engine's words. */
export class Type {
  name: TypeName
  collate?: string
  length?: number
  maxValue?: bigint | number | string | Date
  precision?: number
  signed?: boolean
  values?: string[]
  variableLength = false
  zeroFill = false

  constructor(name: TypeName, init: TypeInit = {}) {
    this.name = name
    Object.assign(this, init)
  }

  static bit(length: number, options?: TypeInit): Type {
    return new Type('bit', { length, ...options })
  }

  static binary(length: number, variableLength = false, options?: TypeInit): Type {
    return new Type('blob', { length, variableLength, ...options })
  }

  static date(options?: TypeInit): Type {
    return new Type('date', options)
  }

  static dateTime(options?: TypeInit): Type {
    return new Type('datetime', options)
  }

  static decimal(length: number, precision: number, signed = true, options?: TypeInit): Type {
    return new Type('decimal', { length, precision, signed, ...options })
  }

  static enum(values: string[], options?: TypeInit): Type {
    return new Type('enum', { values, ...options })
  }

  static float(precision: number, signed = true, options?: TypeInit): Type {
    return new Type('float', { precision, signed, ...options })
  }

  static integer(maxValue?: bigint | number, signed = true, options?: TypeInit): Type {
    return new Type('integer', { maxValue, signed, ...options })
  }

  static set(values: string[], options?: TypeInit): Type {
    return new Type('set', { values, ...options })
  }

  static string(
    length: number,
    variableLength = false,
    collate?: string,
    options?: TypeInit,
  ): Type {
    return new Type('string', { length, variableLength, collate, ...options })
  }

  static time(options?: TypeInit): Type {
    return new Type('time', options)
  }

  static timestamp(options?: TypeInit): Type {
    return new Type('timestamp', options)
  }

  static year(options?: TypeInit): Type {
    return new Type('year', options)
  }
}
