import 'graftkit/modal.css'
import 'graftkit/modal/register'
import 'graftkit/notifications.css'
import { build } from 'graftkit/build'
import { notify } from 'graftkit/notifications'

build('button[data-confirm]', 'click', () => notify('Sent', { level: 'success' }))
