import { token, type Result } from '@mortise/core';
import type { TransportFailure } from './failure.ts';

/** A token, `undefined` if there is none to send, or why the call cannot go on. */
export type TokenResult = Result<string | undefined, TransportFailure>;

/** The tokens of the user that a scope was opened for, and of nobody else. */
export interface AccessTokens {
  /** The token to send to `url`. A guest has none, and nor has an origin that is not configured. */
  get(url: string): Promise<TokenResult>;
  /** The successor of a token that the server refused, or `undefined` if the session is over. */
  renew(refused: string): Promise<TokenResult>;
}

/** The port through which a transport gets tokens without knowing about sign-in. It is scoped. */
export const AccessTokens = token('AccessTokens').of<AccessTokens>();
