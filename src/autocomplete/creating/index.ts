export { keepCreated } from './keep-created.ts'
export { makeRecord } from './make-record.ts'
