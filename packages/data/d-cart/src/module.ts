import { AppStorage, defineModule, scoped, storageModule } from '@mortise/core';
import { Http, httpModule } from '@mortise/http';
import { stateModule, StateObserver } from '@mortise/state';
import { Cart } from './cart.ts';
import { CartApi } from './cart-api.ts';
import { createGuestCart, GuestCart } from './guest-cart.ts';

export const cartDataModule = defineModule({
  name: 'd-cart',
  imports: [httpModule, stateModule, storageModule],
  providers: [
    scoped(CartApi, [Http]),
    scoped(GuestCart, [AppStorage], createGuestCart),
    scoped(Cart, [CartApi, GuestCart, StateObserver]),
  ],
  exports: [Cart],
});
