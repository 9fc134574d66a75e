import { defineModule, ok, scoped } from '@mortise/core';
import {
  addAddress,
  changeAddress,
  deleteAddress,
  getProfile,
  listAddresses,
  updateProfile,
} from '@shop/contract';
import { Database } from '../database/database.ts';
import { databaseModule } from '../database/module.ts';
import { handle } from '../server/handlers.ts';
import { Profiles } from './profiles.ts';

export const profileModule = defineModule({
  name: 'profile',
  imports: [databaseModule],
  providers: [scoped(Profiles, [Database])],
  contributes: [
    handle(getProfile, [Profiles], ({ userId }, profiles) => profiles.get(userId)),
    handle(updateProfile, [Profiles], ({ userId, body }, profiles) =>
      profiles.rename(userId, body.name),
    ),
    handle(listAddresses, [Profiles], async ({ userId }, profiles) =>
      ok(await profiles.listAddresses(userId)),
    ),
    handle(addAddress, [Profiles], ({ userId, body }, profiles) =>
      profiles.addAddress(userId, body),
    ),
    handle(changeAddress, [Profiles], ({ userId, params, body }, profiles) =>
      profiles.changeAddress(userId, params.id, body),
    ),
    handle(deleteAddress, [Profiles], async ({ userId, params }, profiles) =>
      ok(await profiles.deleteAddress(userId, params.id)),
    ),
  ],
});
