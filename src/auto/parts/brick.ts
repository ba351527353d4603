export { bricksFromScript } from '../../bricks/from-script.ts'
