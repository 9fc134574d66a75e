import { defineModule, err, intent, Money, ok } from '@mortise/core';
import { Cart, cartDataModule } from '@shop/d-cart';
import { command, count, refuse, type Command } from '../shell/command.ts';
import { shellModule } from '../shell/module.ts';
import { Terminal } from '../shell/terminal.ts';

const changed = intent('cart.changed').of();

const add = (cart: Cart): Command => ({
  takes: '<product> [quantity]',
  summary: 'Put a product in the cart',
  async run(slug, text = '1') {
    const quantity = count(text, 'quantity');
    if (quantity.isErr()) return err(quantity.error);
    return (await cart.add(slug, quantity.value)).map(() => changed());
  },
});

const remove = (cart: Cart): Command => ({
  takes: '<product>',
  summary: 'Take a product out of the cart',
  async run(slug) {
    const outcome = await cart.setQuantity.run({ slug, quantity: 0 });
    return outcome.status === 'failed' ? err(outcome.error) : ok(changed());
  },
});

const show = (terminal: Terminal, cart: Cart): Command => ({
  summary: 'Show the cart',
  async run() {
    const outcome = await cart.refresh.run();
    if (outcome.status === 'failed') return err(outcome.error);
    if (outcome.status !== 'done') return refuse('Your session has ended. Sign in again.');
    if (!outcome.value?.lines.length) return ok(terminal.say('Your cart is empty.'));
    const { lines, subtotal } = outcome.value;
    const rows = lines.map(({ product, quantity, total }) => [
      product.slug,
      `${quantity} × ${product.name}`,
      Money.format(total),
    ]);
    return ok(terminal.table([...rows, ['', 'Subtotal', Money.format(subtotal)]], [2]));
  },
});

export const cartModule = defineModule({
  name: 'cart',
  imports: [shellModule, cartDataModule],
  contributes: [
    command('add', [Cart], add),
    command('remove', [Cart], remove),
    command('cart', [Terminal, Cart], show),
  ],
  intents: [changed],
});
