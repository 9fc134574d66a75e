import { endpoint } from '@mortise/http';
import * as z from 'zod/mini';
import { Problem } from './problem.ts';

/** An email address, whatever its case or surrounding spaces. */
export const Email = z.pipe(
  z.string().check(z.trim(), z.toLowerCase(), z.maxLength(254)),
  z.email(),
);

/** A password that may be chosen. */
export const Password = z.string().check(z.minLength(8), z.maxLength(256));

/** A password that is only compared, so a short one is wrong rather than malformed. */
export const TriedPassword = z.string().check(z.maxLength(256));

/** What a customer is called. */
export const CustomerName = z.string().check(z.trim(), z.minLength(1), z.maxLength(100));

/** Six digits. Anything else is refused as `invalid-code`. */
const Code = z.string().check(z.trim(), z.maxLength(64));

/** Someone with a confirmed account. */
export const Customer = z.readonly(
  z.object({ id: z.string(), email: z.string(), name: z.string() }),
);
export type Customer = z.infer<typeof Customer>;

/**
 * Mails a code for `confirmEmail`. The reply is the same if the address has an account already.
 * Like all that send mail, it fails with `rate-limited` or `mail-unavailable`.
 */
export const register = endpoint({
  method: 'POST',
  path: '/accounts',
  body: z.object({ email: Email, password: Password, name: CustomerName }),
  error: Problem,
  anonymous: true,
});

/**
 * Creates the account, or fails with `invalid-code` or `rate-limited`. It does not sign in.
 *
 * Anyone can register any address, so the code alone could confirm a stranger's password. A client
 * therefore repeats the password from its `register`, or from the `signIn` that was `unconfirmed`.
 */
export const confirmEmail = endpoint({
  method: 'POST',
  path: '/accounts/confirm',
  body: z.object({ email: Email, code: Code, password: TriedPassword }),
  error: Problem,
  anonymous: true,
});

/** Mails a new code for `confirmEmail`, which replaces the last one. */
export const resendCode = endpoint({
  method: 'POST',
  path: '/accounts/resend',
  body: z.object({ email: Email }),
  error: Problem,
  anonymous: true,
});

/** Mails a code for `finishPasswordReset`. The reply is the same if there is no such account. */
export const startPasswordReset = endpoint({
  method: 'POST',
  path: '/accounts/reset',
  body: z.object({ email: Email }),
  error: Problem,
  anonymous: true,
});

/** Sets the password and ends every session, or fails with `invalid-code` or `rate-limited`. */
export const finishPasswordReset = endpoint({
  method: 'POST',
  path: '/accounts/reset/finish',
  body: z.object({ email: Email, code: Code, password: Password }),
  error: Problem,
  anonymous: true,
});

/** What the sign-in page tells someone who is trying the shop out. */
export const SignInHints = z.readonly(
  z.object({
    /** Only a server on its embedded database has one. */
    sampleAccount: z.optional(z.object({ email: z.string(), password: z.string() })),
    /** `terminal` if the server sends no mail, and prints it instead. */
    codesGoTo: z.enum(['email', 'terminal']),
  }),
);
export type SignInHints = z.infer<typeof SignInHints>;

/** Reads the hints for the sign-in page. */
export const getSignInHints = endpoint({
  method: 'GET',
  path: '/accounts/hints',
  response: SignInHints,
  error: Problem,
  anonymous: true,
});
