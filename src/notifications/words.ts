export const notificationWords = {
  notificationsLabel: 'Notifications',
  notificationsButton: 'Notifications, {count} unread',
  notificationsDismissAll: 'Dismiss all ({count})',
  notificationRead: 'Read',
  notificationUnread: 'Unread',
  notificationDismiss: 'Dismiss',
}
