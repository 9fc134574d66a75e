import { ok } from '@mortise/core';
import {
  confirmEmail,
  finishPasswordReset,
  getSignInHints,
  register,
  resendCode,
  startPasswordReset,
} from '@shop/contract';
import { ShopConfig } from '../config.ts';
import { Mailer } from '../mail/mailer.ts';
import { handle } from '../server/handlers.ts';
import { Accounts } from './accounts.ts';
import { RateLimits } from './rate-limits.ts';
import { sampleAccount } from './sample-account.ts';

export const accountHandlers = [
  handle(register, [Accounts, RateLimits], (input, accounts, limits) =>
    limits.guard('mail', input, () => accounts.register(input.body)),
  ),
  handle(resendCode, [Accounts, RateLimits], (input, accounts, limits) =>
    limits.guard('mail', input, () => accounts.sendConfirmation(input.body.email)),
  ),
  handle(confirmEmail, [Accounts, RateLimits], (input, accounts, limits) =>
    limits.guard('code', input, () => accounts.confirm(input.body)),
  ),
  handle(startPasswordReset, [Accounts, RateLimits], (input, accounts, limits) =>
    limits.guard('mail', input, () => accounts.startReset(input.body.email)),
  ),
  handle(finishPasswordReset, [Accounts, RateLimits], async (input, accounts, limits) => {
    const outcome = await limits.guard('code', input, () => accounts.finishReset(input.body));
    if (outcome.isOk()) await limits.forgiveSignIn(input);
    return outcome;
  }),
  handle(getSignInHints, [ShopConfig, Mailer], async (_, { databaseUrl }, { destination }) =>
    ok({ sampleAccount: databaseUrl ? undefined : sampleAccount, codesGoTo: destination }),
  ),
];
