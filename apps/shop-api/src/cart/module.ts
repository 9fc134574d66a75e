import { defineModule, ok, scoped } from '@mortise/core';
import { addToCart, createCart, getCart, setCartLine } from '@shop/contract';
import { Database } from '../database/database.ts';
import { databaseModule } from '../database/module.ts';
import { handle } from '../server/handlers.ts';
import { Carts } from './carts.ts';

export const cartModule = defineModule({
  name: 'cart',
  imports: [databaseModule],
  providers: [scoped(Carts, [Database])],
  contributes: [
    handle(createCart, [Carts], async (_, carts) => ok(await carts.create())),
    handle(getCart, [Carts], ({ params }, carts) => carts.get(params.id)),
    handle(setCartLine, [Carts], ({ params, body }, carts) =>
      carts.setLine(params.id, params.slug, body.quantity),
    ),
    handle(addToCart, [Carts], ({ params, body }, carts) =>
      carts.add(params.id, body.slug, body.quantity),
    ),
  ],
});
