// @vitest-environment node
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { scratchFolder } from '../database.fixture.ts'
import { loadConfig } from './load-config.ts'

function folderWith(files) {
  const folder = scratchFolder()
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

test('with no file, or an empty one, it is SQLite on loopback with no sign-up', () => {
  for (const folder of [
    folderWith({}),
    folderWith({ 'config.yaml': '# nothing\n', 'local.yaml': 'smtp:\n' }),
  ]) {
    expect(loadConfig(folder)).toMatchObject({
      host: '127.0.0.1',
      signUp: false,
      database: { engine: 'sqlite', file: join(folder, 'data/graft.sqlite') },
    })
  }
})

test('script wins over local.yaml, that over config.yaml, and a file over its imports', () => {
  const folder = folderWith({
    'config.yaml':
      'imports:\n  - ./shared/mail.yaml\nname: Shop\nport: 1\nsignUp: yes\nlocales: [de, fr]\nsmtp: { port: 465 }',
    'shared/mail.yaml':
      'name: Base\nassetPath: www\nsmtp:\n  host: mail\n  port: 25\n  from: { email: a@example.com }',
    'local.yaml': 'port: 2\nhost: ::1\nlocales: en_GB\nsmtp:\n  pass: 0123e5',
  })
  expect(loadConfig(folder, { port: 3, name: undefined })).toMatchObject({
    name: 'Shop',
    port: 3,
    host: '::1',
    signUp: true,
    locales: ['en-GB'],
    assetPath: join(folder, 'shared/www'),
    smtp: { host: 'mail', port: 465, pass: '0123e5', from: { email: 'a@example.com' } },
  })
})

const TEXT = 'name: Café €\nlocales:\n  - fr\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')

test.each([
  ['a byte-order mark', `\ufeff${TEXT}`],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['no-break spaces', TEXT.replace(/(?<!é) /g, '\u00a0')],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE with no mark', utf16(TEXT)],
  ['UTF-16BE with no mark', utf16(TEXT).swap16()],
  ['Windows-1252', Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
])('a file with %s reads the same', (name, content) => {
  const warned = vi.spyOn(console, 'warn').mockImplementation(() => {})
  expect(loadConfig(folderWith({ 'config.yaml': content }))).toMatchObject({
    name: 'Café €',
    locales: ['fr'],
  })
  expect(warned).toHaveBeenCalledTimes(name === 'Windows-1252' ? 1 : 0)
})

test.each([
  ['name: A\nprot: 80', 'local.yaml, line 2: prot is not a setting. There are imports, name,'],
  [
    'smtp:\n  host: a\n  port: many',
    'local.yaml, line 3: smtp.port accepts a port from 0 to 65535, not "many"',
  ],
  ['signUp: maybe', 'line 1: signUp accepts true or false'],
  ['smtp: mail.example.com', 'line 1: smtp is a section, with the keys host,'],
  ['name: [a]', 'name accepts a text, not a list or a section'],
  ['url: example.com', 'url accepts an address with no path'],
  ['locales: [klingon!]', 'locales accepts a language tag'],
  ['secret: hunter2', /secret accepts a text of at least 32 characters$/],
  [
    'smtp:\n  pass: !hunter2',
    /local.yaml, line 2: at pass: A value that starts with ! needs quotes$/,
  ],
  [
    'smtp:\n  pass: *hunter2',
    /local.yaml, line 2: at pass: A value that starts with \* needs quotes$/,
  ],
  [
    'smtp:\n  pass: &hunter2',
    /local.yaml, line 2: at pass: A value that starts with & needs quotes$/,
  ],
  [
    'smtp:\n  pass: #hunter2',
    /local.yaml, line 2: at pass: A value that starts with # needs quotes$/,
  ],
  ['port: 1\nport: 2', 'local.yaml, line 2: at port: Map keys must be unique'],
  ['smtp:\n\thost: a', 'local.yaml, line 2: at host: Tabs are not allowed'],
  [Buffer.from('# \xc3\xa9\nname: \xe9', 'latin1'), 'local.yaml, line 2: the encoding is unknown'],
  [Buffer.from('name: \xb0\xfa\xb0\xd5', 'latin1'), 'local.yaml, line 1: the encoding is unknown'],
  ['trustProxy: true', 'line 1: trustProxy accepts addresses or ranges'],
  ['limits: { body: 1MB }', 'line 1: limits.body accepts a whole number'],
  ['stylesheets: [/gone.css]', 'stylesheets names /gone.css, which is not in'],
  ['just words', 'local.yaml: the file is a section'],
  ['imports: [gone.yaml]', /local.yaml, line 1: imports names no file: .*gone.yaml/],
  ['imports: [local.yaml]', 'imports goes in a circle'],
  ['smtp: { host: a }', /local.yaml:\n- smtp.from.email is missing/],
  ['database: { host: db }', 'database.host needs database.engine: mysql'],
  ['assetPath: .', 'which anyone could then fetch'],
  ['#'.repeat(2 ** 20 + 1), 'local.yaml is larger than 1 MiB'],
])('a mistake names its file and key: %#', (text, message) => {
  expect(() => loadConfig(folderWith({ 'local.yaml': text }))).toThrow(message)
})

test('a mistake in script, or in the name of a file, is named too', () => {
  expect(() => loadConfig(folderWith({}), { signup: true })).toThrow(
    'the config of createApp(): signup is not a setting',
  )
  expect(() => loadConfig(folderWith({ 'config.yml': '' }))).toThrow('config.yml is not read')
})

test('production refuses to start without a secret, mail or its address', () => {
  vi.stubEnv('NODE_ENV', 'production')
  const folder = folderWith({})
  expect(() => loadConfig(folder)).toThrow(
    /- secret is missing, and production needs it\n- smtp is missing, .*\n- url is missing/,
  )
  const whole = {
    secret: 's'.repeat(32),
    url: 'https://example.com/',
    smtp: { host: 'mail', from: { email: 'a@example.com' } },
  }
  expect(loadConfig(folder, whole)).toMatchObject({
    environment: 'production',
    url: 'https://example.com',
  })
})
