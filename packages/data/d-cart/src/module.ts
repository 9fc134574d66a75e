import {
  Analytics,
  AppStorage,
  coreModule,
  defineModule,
  scoped,
  storageModule,
} from '@mortise/core';
import { Http, httpModule } from '@mortise/http';
import {
  SessionOwner,
  stateModule,
  StateObserver,
  UserStorage,
  userStorageModule,
} from '@mortise/state';
import { accountDataModule } from '@shop/d-account';
import { catalogDataModule, ChosenCurrency } from '@shop/d-catalog';
import { Cart } from './cart.ts';
import { CartApi, createCartApi } from './cart-api.ts';
import { CartHolder, createCartHolder } from './cart-holder.ts';
import { AccountMark, createAccountMark, createGuestMark, GuestMark } from './cart-mark.ts';

export const cartDataModule = defineModule({
  name: 'd-cart',
  imports: [
    coreModule,
    httpModule,
    stateModule,
    storageModule,
    userStorageModule,
    accountDataModule,
    catalogDataModule,
  ],
  providers: [
    scoped(CartApi, [Http, ChosenCurrency], createCartApi),
    scoped(GuestMark, [AppStorage], createGuestMark),
    scoped(AccountMark, [UserStorage], createAccountMark),
    scoped(CartHolder, [CartApi, GuestMark, AccountMark, SessionOwner], createCartHolder),
    scoped(Cart, [CartApi, CartHolder, ChosenCurrency, Analytics, StateObserver]),
  ],
  exports: [Cart],
});
