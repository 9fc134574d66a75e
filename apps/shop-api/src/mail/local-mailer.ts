import { randomUUID } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Mailer } from './mailer.ts';

/** Sends nothing: it prints each message and keeps it in a folder, for trying the shop out. */
export function createLocalMailer(folder: string): Mailer {
  return {
    destination: 'terminal',
    async send({ to, subject, text }) {
      const message = `To: ${to}\nSubject: ${subject}\n\n${text}\n`;
      await mkdir(folder, { recursive: true, mode: 0o700 });
      await writeFile(join(folder, `${Date.now()}-${randomUUID()}.txt`), message);
      // Not through the logger, whose sinks may carry a code off this machine.
      console.log(`\nMail, shown here because SMTP_URL is not set:\n${message}`);
    },
  };
}
