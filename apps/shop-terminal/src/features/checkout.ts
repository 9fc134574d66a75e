import { defineModule, err, intent, Money, ok, Result, scoped } from '@mortise/core';
import { Queries } from '@mortise/state';
import { Account, accountDataModule, Auth } from '@shop/d-account';
import { catalogDataModule, ChosenCurrency } from '@shop/d-catalog';
import { Orders, ordersDataModule, type Fulfilment, type Quote } from '@shop/d-orders';
import { Stores, storesDataModule } from '@shop/d-stores';
import { command, refuse, type Command, type Failure } from '../shell/command.ts';
import { shellModule } from '../shell/module.ts';
import { Terminal } from '../shell/terminal.ts';

const signInRequired = intent('checkout.signInRequired').of();
const orderPlaced = intent('checkout.orderPlaced').of();

/** Asks where an order should go: to a saved address, or to a store. */
class FulfilmentPrompt {
  readonly #terminal: Terminal;
  readonly #account: Account;
  readonly #stores: Stores;
  readonly #queries: Queries;

  constructor(terminal: Terminal, account: Account, stores: Stores, queries: Queries) {
    this.#terminal = terminal;
    this.#account = account;
    this.#stores = stores;
    this.#queries = queries;
  }

  async ask(): Promise<Result<Fulfilment, Failure>> {
    const loaded = Result.combine(
      await Promise.all([
        this.#queries.fetch(this.#account.addresses),
        this.#queries.fetch(this.#stores.all),
      ]),
    );
    if (loaded.isErr()) return err(loaded.error);
    const [addresses, stores] = loaded.value;
    type Choice = [label: string, fulfilment: Fulfilment];
    const choices = [
      ...addresses.map((address): Choice => [
        `Deliver to ${address.line1}, ${address.city}`,
        { method: 'delivery', address },
      ]),
      ...stores.map(({ id, name }): Choice => [
        `Pick up at ${name}`,
        { method: 'pickup', storeId: id },
      ]),
    ];
    this.#terminal.table(
      choices.map(([label], index) => [String(index + 1), label]),
      [0],
    );
    const choice = choices[Number(await this.#terminal.ask('Which one?')) - 1];
    return choice
      ? ok(choice[1])
      : refuse(`Nothing was ordered. Choose a number from 1 to ${choices.length}.`);
  }
}

function billRows({ lines, discount, shipping, tax, total }: Quote): string[][] {
  return [
    ...lines.map((line) => [`${line.quantity} × ${line.name}`, Money.format(line.total)]),
    ...(discount ? [[discount.code, Money.format(Money.times(discount.amount, -1))]] : []),
    ['Shipping', Money.format(shipping)],
    ['Tax', Money.format(tax)],
    ['Total', Money.format(total)],
  ];
}

const checkout = (
  terminal: Terminal,
  auth: Auth,
  prompt: FulfilmentPrompt,
  orders: Orders,
  currency: ChosenCurrency,
): Command => ({
  summary: 'Order the cart, to be paid on pickup or delivery',
  async run() {
    if (!auth.user.peek()) return ok(signInRequired());
    const fulfilment = await prompt.ask();
    if (fulfilment.isErr()) return err(fulfilment.error);
    const quote = await orders.quote(fulfilment.value, currency.peek());
    if (quote.isErr()) return err(quote.error);

    terminal.table(billRows(quote.value), [1]);
    const answer = await terminal.ask('Place this order? [y/N]');
    if (!/^y(es)?$/i.test(answer?.trim() ?? '')) return ok(terminal.say('Nothing was ordered.'));

    const { cartVersion, total } = quote.value;
    const order = await orders.place(
      { fulfilment: fulfilment.value, payment: { method: 'on-handover' }, cartVersion, total },
      crypto.randomUUID(),
    );
    if (order.isErr()) {
      const isRefusal = order.error.kind === 'status' && order.error.status < 500;
      if (!isRefusal) terminal.warn('The order may have been placed. "orders" will tell.');
      return err(order.error);
    }
    terminal.say(`Order ${order.value.number} is placed.`);
    return ok(orderPlaced());
  },
});

export const checkoutModule = defineModule({
  name: 'checkout',
  imports: [shellModule, accountDataModule, catalogDataModule, ordersDataModule, storesDataModule],
  providers: [scoped(FulfilmentPrompt, [Terminal, Account, Stores, Queries])],
  contributes: [
    command('checkout', [Terminal, Auth, FulfilmentPrompt, Orders, ChosenCurrency], checkout),
  ],
  intents: [signInRequired, orderPlaced],
});
