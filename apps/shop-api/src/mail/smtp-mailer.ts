import { createTransport } from 'nodemailer';
import type { Mailer } from './mailer.ts';

// A request waits for its mail, and nodemailer's own limits are minutes.
const timeoutMs = 10_000;

export function createSmtpMailer(url: string, from: string): Mailer {
  const transport = createTransport({
    url,
    connectionTimeout: timeoutMs,
    greetingTimeout: timeoutMs,
    socketTimeout: timeoutMs,
  });
  return {
    destination: 'email',
    async send({ to, subject, text }) {
      await transport.sendMail({ from, to: { name: '', address: to }, subject, text });
    },
  };
}
