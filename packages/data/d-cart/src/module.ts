import { defineModule, scoped } from '@mortise/core';
import { Http, httpModule } from '@mortise/http';
import { Cart } from './cart.ts';
import { CartApi } from './cart-api.ts';
import { CartId } from './cart-id.ts';

export const cartDataModule = defineModule({
  name: 'd-cart',
  imports: [httpModule],
  requires: [CartId],
  providers: [scoped(CartApi, [Http]), scoped(Cart, [CartApi, CartId])],
  exports: [Cart],
});
