import type { Manifest } from '../build/manifest.ts'

export default {
  name: 'modal',
  attributes: [
    'data-confirm',
    'data-confirm-accept',
    'data-confirm-submit-as',
    'data-keep',
    'data-modal-content',
    'data-modal-guard',
    'data-modal-link',
    'data-modal-popups',
    'data-modal-refused',
    'data-modal-saved',
    'data-modal-size',
    'data-modal-stay',
  ],
  early: './early.ts',
  start: 'start',
  parts: [
    { name: 'dialog', file: './dialog/modal.ts', styles: ['modal'] },
    { name: 'popups', file: './dialog/popups.ts' },
    {
      name: 'container',
      file: './container/modal-form.ts',
      prepare: 'watchOpeners',
      claims: [
        { selector: '#modal', attach: 'modalContainer' },
        { selector: '#modal form', attach: 'modalForm' },
        { selector: '#modal [href="about:blank"]', wake: 'intent' },
      ],
    },
    {
      name: 'confirm',
      file: './confirm/confirm-guard.ts',
      register: 'register-confirm',
      claims: [
        {
          selector: '[data-confirm]',
          attach: 'confirmGuard',
          wake: 'intent',
          when: 'hasQuestion',
          instead: 'askWithBrowser',
        },
      ],
    },
    {
      name: 'link',
      file: './link/modal-link.ts',
      styles: ['modal-link'],
      claims: [{ selector: 'a[data-modal-link]', attach: 'modalLink', wake: 'intent' }],
    },
    {
      name: 'frame',
      file: './frame/frame-modal.ts',
      extends: { parts: ['link'], selector: '[data-modal-link=frame]' },
      provides: { openFrame: 'openFrame' },
    },
    {
      name: 'guard',
      file: './guard/edit-guard.ts',
      claims: [{ selector: 'form[data-modal-guard]', attach: 'editGuard' }],
    },
    { name: 'notices', file: './link/carried-notices.ts', prepare: 'showCarriedNotices' },
  ],
} satisfies Manifest
