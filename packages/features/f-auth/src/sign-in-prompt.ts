import { Cubit } from '@mortise/state';
import type { Auth } from '@shop/d-account';

interface Question {
  readonly reason: string;
  readonly answer: (hasSignedIn: boolean) => void;
}

/** Another feature's wish for a signed-in user, while its dialog is open. */
export class SignInPrompt extends Cubit<Question | undefined> {
  readonly #auth: Auth;

  constructor(auth: Auth) {
    super(undefined);
    this.#auth = auth;
  }

  ask(reason: string): Promise<boolean> {
    if (this.#auth.user.peek()) return Promise.resolve(true);
    this.state?.answer(false);
    return new Promise((answer) => this.emit({ reason, answer }));
  }

  close(hasSignedIn: boolean): void {
    this.state?.answer(hasSignedIn);
    this.emit(undefined);
  }
}
