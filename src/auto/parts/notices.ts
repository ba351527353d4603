import { afterStartUp } from '../../build/start-up.ts'
import { showCarriedNotices } from '../../modal/link/carried-notices.ts'

afterStartUp(showCarriedNotices)
