import { bootable, coreModule, defineModule, Logger, singleton } from '@mortise/core';
import { ShopConfig } from '../config.ts';
import { Database } from '../database/database.ts';
import { Events } from '../database/events.ts';
import { swept } from '../database/expiry.ts';
import { databaseModule } from '../database/module.ts';
import { Mailer } from '../mail/mailer.ts';
import { mailModule } from '../mail/module.ts';
import { accountHandlers } from './account-handlers.ts';
import { AccountMail } from './account-mail.ts';
import { Accounts } from './accounts.ts';
import { Codes } from './codes.ts';
import { Passwords } from './passwords.ts';
import { RateLimits } from './rate-limits.ts';
import { seedSampleAccount } from './sample-account.ts';
import { sessionHandlers } from './session-handlers.ts';
import { Sessions } from './sessions.ts';
import { loadSigner, Signer } from './signer.ts';
import { codes, rateLimits, registrations, sessions } from './tables.ts';
import { Tokens } from './tokens.ts';

export const accountsModule = defineModule({
  name: 'accounts',
  imports: [coreModule, databaseModule, mailModule],
  requires: [ShopConfig],
  providers: [
    // It waits for the database, which creates and locks the folder that holds the secret.
    bootable(Signer, [ShopConfig, Database], loadSigner),
    singleton(Passwords, [ShopConfig]),
    singleton(RateLimits, [Database, ShopConfig]),
    singleton(Codes, [Database, Signer, ShopConfig]),
    singleton(AccountMail, [Codes, Mailer, Logger]),
    singleton(Accounts, [Database, Passwords, Codes, AccountMail, Sessions]),
    singleton(Sessions, [Database, Events, Signer, ShopConfig]),
    singleton(Tokens, [Sessions], (sessions) => sessions),
  ],
  exports: [Tokens, Signer, RateLimits],
  contributes: [
    ...accountHandlers,
    ...sessionHandlers,
    ...[codes, rateLimits, registrations, sessions].map(swept),
  ],
  async onStart({ get }) {
    if (!get(ShopConfig).databaseUrl) await seedSampleAccount(get(Database), get(Passwords));
  },
});
