import { afterStartUp } from '../../build/start-up.ts'
import { showCarriedNotices } from '../../modal/carried-notices.ts'

afterStartUp(showCarriedNotices)
