const messages = {
  'invalid-credentials': 'Those details do not match an account.',
  unconfirmed: 'Confirm your account first.',
  'invalid-code': 'That code is wrong or has expired.',
  'invalid-input': 'Some of the details are not valid.',
  'rate-limited': 'There were too many attempts. Wait a moment and try again.',
  refused: 'Your session has ended. Sign in again.',
  unavailable: 'The sign-in service could not be reached. Try again in a moment.',
  unsupported: 'This way of signing in does not offer that.',
  cancelled: 'Signing in was cancelled.',
};

/** Why something failed. `message` is fit to show a user. Only `refused` ends a session. */
export interface AuthFailure {
  readonly kind: keyof typeof messages;
  readonly message: string;
}

/** Makes a failure, for a provider to return. */
export function authFailure(kind: AuthFailure['kind'], message = messages[kind]): AuthFailure {
  return { kind, message };
}
