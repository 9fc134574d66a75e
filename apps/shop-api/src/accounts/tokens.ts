import { token } from '@mortise/core';

/** Whose an access token is, and until when. */
export interface Bearer {
  readonly userId: string;
  readonly expiresAt: Date;
}

export interface Tokens {
  /** Gives `undefined` for a token that is malformed or expired, or whose session has ended. */
  verify(accessToken: string): Promise<Bearer | undefined>;
}
export const Tokens = token('Tokens').of<Tokens>();
