import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { scratchFolder } from './database.fixture.ts'

/** A new authority, and a certificate of its signing for a name such as `DNS:localhost`. All are paths. */
export function certificateFor(name) {
  const cwd = scratchFolder()
  const make = (file, more) =>
    execFileSync(
      'openssl',
      `req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=${file} -keyout ${file}.key -out ${file}.pem ${more}`
        .trim()
        .split(' '),
      { cwd, stdio: 'pipe' },
    )
  make('authority', '')
  make(
    'server',
    `-CA authority.pem -CAkey authority.key -addext subjectAltName=${name} -addext basicConstraints=CA:FALSE`,
  )
  return {
    ca: join(cwd, 'authority.pem'),
    cert: join(cwd, 'server.pem'),
    key: join(cwd, 'server.key'),
  }
}
