import { join } from 'node:path';
import { defineModule, singleton } from '@mortise/core';
import { ShopConfig } from '../config.ts';
import { createLocalMailer } from './local-mailer.ts';
import { Mailer } from './mailer.ts';
import { createSmtpMailer } from './smtp-mailer.ts';

export const mailModule = defineModule({
  name: 'mail',
  requires: [ShopConfig],
  providers: [
    singleton(Mailer, [ShopConfig], ({ smtpUrl, mailFrom, dataDir }) =>
      smtpUrl ? createSmtpMailer(smtpUrl, mailFrom) : createLocalMailer(join(dataDir, 'mail')),
    ),
  ],
  exports: [Mailer],
});
