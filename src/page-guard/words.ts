export const pageGuardWords = { guardLeave: 'Leave this page? Your changes have not been sent.' }
