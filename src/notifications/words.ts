export const notificationWords = {
  notificationsLabel: 'Notifications',
  notificationsButton: 'Notifications, {count} unread',
  notificationRead: 'Read',
  notificationUnread: 'Unread',
  notificationDismiss: 'Dismiss',
}
