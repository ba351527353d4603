export { bricksFromScript as attach } from '../../bricks/from-script.ts'
