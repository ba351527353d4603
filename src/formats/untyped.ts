/**
 * A value whose type only the caller knows, in a public signature that has to take any function or
 * give any value. Everywhere else the type is `unknown`.
 */
// oxlint-disable-next-line typescript/no-explicit-any
export type Untyped = any
