export { notification } from './item.ts'
export { notifications } from './list.ts'
export { notify, type NotifyOptions, type NotifyPromiseOptions } from './notify.ts'
export type { NotificationsOptions } from './options.ts'
