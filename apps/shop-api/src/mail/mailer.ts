import { token } from '@mortise/core';

/** A plain-text message. */
interface Mail {
  readonly to: string;
  readonly subject: string;
  readonly text: string;
}

export interface Mailer {
  readonly destination: 'email' | 'terminal';
  /** Resolves once the message is accepted, and rejects if it is not. */
  send(mail: Mail): Promise<void>;
}
export const Mailer = token('Mailer').of<Mailer>();
