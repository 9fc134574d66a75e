import {
  AppStorage,
  coreModule,
  defineModule,
  intent,
  Logger,
  Navigation,
  scoped,
  singleton,
  storageModule,
  token,
} from '@mortise/core';
import { signal } from '@preact/signals-core';
import { expect, it, vi } from 'vitest';
import { recordStates, startModule } from './index.ts';

const [Price, Checkout] = [token('Price').of(), token('Checkout').of()];
const paid = intent('checkout.paid').of();
const dispose = vi.fn();
const checkoutModule = defineModule({
  name: 'checkout',
  imports: [coreModule, storageModule],
  requires: [Price],
  intents: [paid],
  providers: [
    scoped(
      Checkout,
      [Price, Logger, Navigation, AppStorage],
      (price, logger, navigation) => () => {
        logger.debug('Paid', { price });
        navigation.resolve(paid({ price }));
      },
      { dispose },
    ),
  ],
});
const overrides = [singleton(Price, [], () => 5)];

it("runs a module's private service, and shows its intents and logs", async () => {
  {
    await using checkout = await startModule(checkoutModule, { overrides });
    checkout.get(Checkout)();
    expect(checkout.intents).toEqual([paid({ price: 5 })]);
    expect(checkout.logs).toMatchObject([
      { message: 'Paid', fields: { module: 'checkout', price: 5 } },
    ]);
  }
  expect(dispose).toHaveBeenCalledOnce();
});

it('can disable an intent', async () => {
  await using checkout = await startModule(checkoutModule, { overrides, disabledIntents: [paid] });
  checkout.get(Checkout)();
  expect([checkout.intents, checkout.get(Navigation).isEnabled(paid)]).toEqual([[], false]);
});

it('still reports a port that the test leaves empty', async () => {
  await expect(startModule(checkoutModule)).rejects.toThrow('needs Price');
});

it('records a sequence of states, the first included', () => {
  const count = signal(0);
  const states = recordStates(count);
  for (const next of [1, 1, 0]) count.value = next;
  expect(states).toEqual([0, 1, 0]);
});
