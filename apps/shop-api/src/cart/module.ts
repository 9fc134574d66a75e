import { defineModule, ok, scoped } from '@mortise/core';
import {
  addToCart,
  applyDiscount,
  createCart,
  getAccountCart,
  getCart,
  mergeCart,
  removeDiscount,
  setCartLine,
} from '@shop/contract';
import { accountsModule } from '../accounts/module.ts';
import { RateLimits } from '../accounts/rate-limits.ts';
import { Database } from '../database/database.ts';
import { swept } from '../database/expiry.ts';
import { databaseModule } from '../database/module.ts';
import { handle, handleWithGuests } from '../server/handlers.ts';
import { Carts, type CartRequest } from './carts.ts';
import { carts as cartTable } from './tables.ts';

interface CartInput extends Pick<CartRequest, 'userId'> {
  readonly params: Pick<CartRequest, 'id'>;
  readonly query: Pick<CartRequest, 'currency'>;
}

const cartIn = ({ params, query, userId }: CartInput): CartRequest => ({
  id: params.id,
  currency: query.currency,
  userId,
});

export const cartModule = defineModule({
  name: 'cart',
  imports: [databaseModule, accountsModule],
  providers: [scoped(Carts, [Database])],
  contributes: [
    swept(cartTable),
    handleWithGuests(createCart, [Carts, RateLimits], ({ query, context }, carts, limits) =>
      limits.guardNewCart(context, async () => ok(await carts.create(query.currency))),
    ),
    handleWithGuests(getCart, [Carts], (input, carts) => carts.get(cartIn(input))),
    handleWithGuests(setCartLine, [Carts], (input, carts) =>
      carts.setLine(cartIn(input), input.params.slug, input.body.quantity),
    ),
    handleWithGuests(addToCart, [Carts], (input, carts) =>
      carts.add(cartIn(input), input.body.slug, input.body.quantity),
    ),
    handleWithGuests(applyDiscount, [Carts], (input, carts) =>
      carts.setDiscount(cartIn(input), input.body.code),
    ),
    handleWithGuests(removeDiscount, [Carts], (input, carts) =>
      carts.setDiscount(cartIn(input), null),
    ),
    handle(getAccountCart, [Carts], async ({ userId, query }, carts) =>
      ok(await carts.ofAccount(userId, query.currency)),
    ),
    handle(mergeCart, [Carts], async ({ userId, query, body }, carts) =>
      ok(await carts.merge(userId, body.guestCartId, query.currency)),
    ),
  ],
});
