import type { Manifest } from '../build/manifest.ts'

export default {
  name: 'notifications',
  attributes: [
    'data-notifications',
    'data-level',
    'data-limit',
    'data-new-seconds',
    'data-dismissible',
    'data-graft-toast',
  ],
  early: './early.ts',
  parts: [
    {
      name: 'list',
      file: './list.ts',
      styles: ['notifications'],
      claims: [
        {
          // The list attaches its own items, whatever their tag.
          selector: '#notifications, [data-notifications]',
          attach: 'listFromMarkup',
          wake: 'content',
          reserve:
            ':is(ol,ul):is(#notifications,[data-notifications]):not(.graft-notifications,[data-notifications=inline],[data-graft-ignore],[data-graft-ignore] *){display:none}',
        },
        {
          selector: 'button[aria-controls]',
          attach: 'listButton',
          wake: 'intent',
          when: 'controlsList',
        },
      ],
    },
    {
      name: 'toast',
      file: './element-toast.ts',
      claims: [{ selector: '[data-graft-toast]', attach: 'elementToast' }],
    },
  ],
} satisfies Manifest
