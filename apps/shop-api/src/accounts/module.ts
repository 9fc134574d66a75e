import { bootable, defineModule, singleton } from '@mortise/core';
import { ShopConfig } from '../config.ts';
import { Database } from '../database/database.ts';
import { databaseModule } from '../database/module.ts';
import { Sessions } from './sessions.ts';
import { loadSigner, Signer } from './signer.ts';
import { Tokens } from './tokens.ts';

export const accountsModule = defineModule({
  name: 'accounts',
  imports: [databaseModule],
  requires: [ShopConfig],
  providers: [
    bootable(Signer, [ShopConfig, Database], loadSigner),
    singleton(Sessions, [Database, Signer, ShopConfig]),
    singleton(Tokens, [Sessions], (sessions) => sessions),
  ],
  exports: [Tokens],
});
