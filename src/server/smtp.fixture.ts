import { simpleParser } from 'mailparser'
import { SMTPServer } from 'smtp-server'

/** A real SMTP server on loopback, which asks for a login and keeps what it is sent. With `tls`, it offers STARTTLS. */
export async function startSmtp(tls) {
  const inbox = []
  const logins = []
  const server = new SMTPServer({
    ...(tls ?? { disabledCommands: ['STARTTLS'] }),
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth({ username, password }, { secure }, done) {
      logins.push({ isSecure: secure })
      if (password === 'mail password') done(null, { user: username })
      else done(new Error('Wrong password'))
    },
    async onData(stream, { envelope }, done) {
      const { subject, text, from } = await simpleParser(stream)
      inbox.push({
        to: envelope.rcptTo.map(({ address }) => address),
        from: from.value[0],
        subject,
        text,
        link: /http\S+/.exec(text)?.[0],
      })
      done()
    },
  })
  // A client that does not trust the certificate hangs up.
  server.on('error', () => {})
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return {
    inbox,
    logins,
    config: {
      host: '127.0.0.1',
      port: server.server.address().port,
      user: 'app',
      pass: 'mail password',
      from: { email: 'app@example.com' },
    },
    stop: () => new Promise((resolve) => server.close(resolve)),
  }
}
