import type { AuthResult } from '@mortise/auth';
import { Cubit } from '@mortise/state';
import type { StateObserver } from '@mortise/state';
import type { Auth, PasswordCredentials, Registration } from '@shop/d-account';

export type Step = 'signIn' | 'register' | 'confirm' | 'forgot' | 'reset';

/**
 * The way from guest to customer, on the sign-in page or in a dialog. It lives at the root, because
 * its last step replaces the session. What the user typed stays out of its state, which is logged.
 */
export class SignInFlow extends Cubit<Step> {
  readonly #auth: Auth;
  #typed: PasswordCredentials = { email: '', password: '' };

  constructor(auth: Auth, observer: StateObserver) {
    super('signIn', { observer, name: 'SignInFlow' });
    this.#auth = auth;
    this.follow(auth.status, () => this.restart());
  }

  get email(): string {
    return this.#typed.email;
  }

  goTo(step: 'signIn' | 'register' | 'forgot'): void {
    this.emit(step);
  }

  restart(): void {
    this.#typed = { email: '', password: '' };
    this.emit('signIn');
  }

  async signIn(credentials: PasswordCredentials): AuthResult {
    const result = await this.#auth.signIn(credentials);
    if (result.isErr() && result.error.kind === 'unconfirmed')
      this.#awaitCode('confirm', credentials);
    return result;
  }

  async register(registration: Registration): AuthResult {
    return (await this.#auth.register(registration)).andTee(() =>
      this.#awaitCode('confirm', registration),
    );
  }

  async confirm(code: string): AuthResult {
    const result = await this.#auth.confirm({ identifier: this.email, code });
    return result.isOk() ? this.#finish(this.#typed) : result;
  }

  async startReset(email: string): AuthResult {
    const result = await this.#auth.startPasswordReset({ identifier: email });
    return result.andTee(() => this.#awaitCode('reset', { email, password: '' }));
  }

  async finishReset(code: string, password: string): AuthResult {
    const result = await this.#auth.finishPasswordReset({ identifier: this.email, code, password });
    return result.isOk() ? this.#finish({ email: this.email, password }) : result;
  }

  resend(): AuthResult {
    const account = { identifier: this.email };
    return this.state === 'reset'
      ? this.#auth.startPasswordReset(account)
      : this.#auth.resendCode(account);
  }

  #awaitCode(step: 'confirm' | 'reset', { email, password }: PasswordCredentials): void {
    this.#typed = { email, password };
    this.emit(step);
  }

  /** The code is spent by now, so if signing in fails, that is the step to try again. */
  async #finish(credentials: PasswordCredentials): AuthResult {
    return (await this.#auth.signIn(credentials)).orTee(() => this.emit('signIn'));
  }
}
