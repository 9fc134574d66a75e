import { token } from '@mortise/core';

/** Whose an access token is, and until when. */
export interface Bearer {
  readonly userId: string;
  readonly sessionId: string;
  readonly expiresAt: Date;
}

export interface Tokens {
  /** Gives `undefined` for a token that is malformed or expired, or whose session has ended. */
  verify(accessToken: string): Promise<Bearer | undefined>;
  /** Calls `onEnd` when the token expires or its session ends. Gives what stops the watch. */
  watch(bearer: Bearer, onEnd: () => void): Promise<() => void>;
}
export const Tokens = token('Tokens').of<Tokens>();

/** Reads a header or a connection parameter of the form `Bearer …`. */
export async function identify(
  tokens: Tokens,
  authorization: unknown,
): Promise<Bearer | undefined> {
  const accessToken =
    typeof authorization === 'string' && /^Bearer +(\S+)$/i.exec(authorization)?.[1];
  return accessToken ? tokens.verify(accessToken) : undefined;
}
