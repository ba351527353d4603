import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { certificatesIn } from '../app/certificates.ts'
import type { Config } from '../app/config.ts'
import { peer } from '../peers.ts'
import { randomToken } from './passwords.ts'

export interface Mail {
  subject: string
  text: string
}

export interface Mailer {
  /** Whether the server answers and takes the login. */
  isReachable(): Promise<boolean>
  send(to: string, mail: Mail): Promise<void>
}

const TIMEOUT_MS = 10_000
const NO_TLS =
  'In production the password is sent only over TLS, unless smtp.allowPasswordWithoutTls is true'

/** As plain text, so that the link can be copied from it. */
const folderMailer = (folder: string): Mailer => ({
  isReachable: async () => true,
  async send(to, { subject, text }) {
    const file = join(
      folder,
      `${new Date().toISOString().replaceAll(':', '-')}-${randomToken(3)}.txt`,
    )
    await mkdir(folder, { recursive: true })
    await writeFile(file, `To: ${to}\nSubject: ${subject}\n\n${text}\n`, { mode: 0o600 })
    console.log(`Graft server: there is no smtp section, so the mail to ${to} is in ${file}`)
  },
})

export function createMailer({ smtp, mailFolder, name, environment }: Config): Mailer {
  if (!smtp) return folderMailer(mailFolder)
  const { host, port, secure, user, pass, from, ca, allowPasswordWithoutTls } = smtp
  const needsTls = environment === 'production' && !!user && !allowPasswordWithoutTls
  const transport = peer('nodemailer').createTransport({
    host,
    port,
    secure,
    // Whoever can read the line can also take the offer of STARTTLS out of it.
    requireTLS: needsTls,
    tls: ca ? { ca: certificatesIn(ca) } : undefined,
    auth: user ? { user, pass } : undefined,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: 3 * TIMEOUT_MS,
  })
  return {
    isReachable: () =>
      transport.verify().catch((error: Error & { code?: string }) => {
        const advice = needsTls && error.code === 'ETLS' ? `. ${NO_TLS}` : ''
        console.error(
          `Graft server: the SMTP server ${host} cannot be used: ${error.message}${advice}`,
        )
        return false
      }),
    async send(to, { subject, text }) {
      await transport.sendMail({
        from: { name: from.name ?? name, address: from.email },
        to: { name: '', address: to },
        subject,
        text,
      })
    },
  }
}
