import { AuthHooks } from '@mortise/auth';
import {
  AppStorage,
  bootable,
  Consent,
  contribute,
  coreModule,
  defineModule,
  optional,
  scoped,
  singleton,
  storageModule,
} from '@mortise/core';
import { Http, httpModule, PlainHttp } from '@mortise/http';
import { Queries, queryModule, SessionOwner, UserStorage, userStorageModule } from '@mortise/state';
import { Account } from './account.ts';
import { AccountApi, createAccountApi } from './account-api.ts';
import { Auth, authModule, AuthProvider } from './auth.ts';
import { forgetLeavers, ownerOf } from './session-owner.ts';
import { createShopAuthProvider, RefreshTokenIn } from './shop-auth-provider.ts';
import { loadTracking, Tracking } from './tracking.ts';

export const accountDataModule = defineModule({
  name: 'd-account',
  imports: [coreModule, httpModule, authModule, queryModule, storageModule, userStorageModule],
  providers: [
    singleton(AuthProvider, [PlainHttp, optional(RefreshTokenIn)], createShopAuthProvider),
    bootable(Tracking, [AppStorage, Consent], loadTracking),
    scoped(SessionOwner, [Auth], (auth) => ownerOf(auth.user.peek())),
    scoped(AccountApi, [Http], createAccountApi),
    scoped(Account, [AccountApi, Queries]),
  ],
  exports: [Auth, AuthProvider, SessionOwner, Account, Tracking, Queries],
  contributes: [contribute(AuthHooks, [UserStorage, AppStorage], forgetLeavers)],
});
