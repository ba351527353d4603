export { toDate as date, toTime as time } from '../../fields/date/transforms.ts'
