import { err, ok, type Logger, type Result } from '@mortise/core';
import type { Problem } from '@shop/contract';
import type { Mailer } from '../mail/mailer.ts';
import { problem } from '../server/problem.ts';
import type { Codes } from './codes.ts';

const ignore = 'If you did not ask for this, ignore this message.';

// No letter holds text from the request, such as a name: anyone can have one sent to anyone.
const letters = {
  confirm: { subject: 'Confirm your address', text: 'Enter this code to confirm your address.' },
  reset: { subject: 'Reset your password', text: 'Enter this code to choose a new password.' },
  'has-account': {
    subject: 'You already have an account',
    text: 'This address has an account. Sign in, or reset your password if you have forgotten it.',
  },
  'no-account': {
    subject: 'You have no account yet',
    text: 'This address has no confirmed account. Register to make one.',
  },
};

/**
 * Every request for a code stores one and sends one letter, whatever the address's standing. So
 * neither the reply nor its time tells a stranger anything; only the letter does.
 */
export class AccountMail {
  readonly #codes: Codes;
  readonly #mailer: Mailer;
  readonly #logger: Logger;

  constructor(codes: Codes, mailer: Mailer, logger: Logger) {
    this.#codes = codes;
    this.#mailer = mailer;
    this.#logger = logger;
  }

  /** With `instead`, the letter explains why it holds no code. */
  async sendCode(
    purpose: 'confirm' | 'reset',
    to: string,
    instead?: 'has-account' | 'no-account',
  ): Promise<Result<void, Problem>> {
    const code = await this.#codes.issue(purpose, to);
    const { subject, text } = letters[instead ?? purpose];
    const life = `It works for ${Math.ceil(this.#codes.lifeSeconds / 60)} min.`;
    const paragraphs = instead ? [text, ignore] : [`${text} ${life}`, code, ignore];
    try {
      await this.#mailer.send({ to, subject, text: paragraphs.join('\n\n') });
      return ok();
    } catch (error) {
      this.#logger.error('Mail could not be sent. Check SMTP_URL.', { error });
      return err(problem('mail-unavailable', 'The code could not be mailed. Try again later.'));
    }
  }
}
