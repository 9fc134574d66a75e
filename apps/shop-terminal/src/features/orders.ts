import { defineModule, err, intent, Money, ok } from '@mortise/core';
import { Queries } from '@mortise/state';
import { accountDataModule, Auth } from '@shop/d-account';
import { Orders, ordersDataModule } from '@shop/d-orders';
import { command, count, type Command } from '../shell/command.ts';
import { shellModule } from '../shell/module.ts';
import { Terminal } from '../shell/terminal.ts';

const signInRequired = intent('orders.signInRequired').of<{ page: number }>();

const list = (terminal: Terminal, auth: Auth, orders: Orders, queries: Queries): Command => ({
  takes: '[page]',
  summary: 'List your orders, newest first',
  async run(text = '1') {
    const page = count(text, 'page');
    if (page.isErr()) return err(page.error);
    if (!auth.user.peek()) return ok(signInRequired({ page: page.value }));
    return (await queries.fetch(orders.history(page.value))).map(({ ids, total, pageCount }) => {
      const rows = ids
        .flatMap((id) => orders.order(id).peek() ?? [])
        .map((order) => [
          order.number,
          new Date(order.placedAt).toLocaleDateString(),
          Money.format(order.total),
          order.status,
        ]);
      terminal.table(rows, [2]);
      terminal.say(total === 0 ? 'No orders yet.' : `Page ${page.value} of ${pageCount}`);
    });
  },
});

export const ordersModule = defineModule({
  name: 'orders',
  imports: [shellModule, accountDataModule, ordersDataModule],
  contributes: [command('orders', [Terminal, Auth, Orders, Queries], list)],
  intents: [signInRequired],
});
