export {
  toLowerCase as lower,
  toTrimmed as trim,
  toUpperCase as upper,
} from '../../fields/text/transforms.ts'
