name: Invoices
environment: development
port: 5180
signUp: true
locales: [en-US]
frontScripts: [/notes.js]
onDemand: true
