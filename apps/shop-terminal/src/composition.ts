import { join } from 'node:path';
import {
  contribute,
  defineModule,
  mapIntents,
  provideConfig,
  readConfig,
  SecureStorageAdapter,
  singleton,
  StorageAdapter,
} from '@mortise/core';
import type { IntentMap, ServiceOf } from '@mortise/core';
import { createFileAdapter } from '@mortise/core/node';
import { HttpConfig } from '@mortise/http';
import { RefreshTokenIn } from '@shop/d-account';
import { LocationConfig } from '@shop/d-stores';
import { TerminalConfig } from './config.ts';
import { accountModule } from './features/account.ts';
import { cartModule } from './features/cart.ts';
import { catalogModule } from './features/catalog.ts';
import { checkoutModule } from './features/checkout.ts';
import { ordersModule } from './features/orders.ts';
import { Destinations, type Destination } from './shell/command.ts';

/** Each server has a folder of its own, so none is sent another's token. */
const filesIn =
  (name: string) =>
  ({ url, home }: ServiceOf<typeof TerminalConfig>): StorageAdapter =>
    createFileAdapter(join(home, encodeURIComponent(new URL(url).origin), name));

const destinations = ['cart', 'checkout', 'orders', 'sign-in'] as const;
const destinationsModule = defineModule({
  name: 'destinations',
  contributes: [contribute(Destinations, destinations)],
});

/** Their order is that of the help. */
export const modules = [
  catalogModule,
  cartModule,
  checkoutModule,
  ordersModule,
  accountModule,
  destinationsModule,
];

export const overrides = [
  ...provideConfig([LocationConfig], {}),
  singleton(TerminalConfig, [], () => readConfig(TerminalConfig, process.env)),
  singleton(HttpConfig, [TerminalConfig], ({ url }) => ({ baseUrl: new URL('/api', url).href })),
  singleton(RefreshTokenIn, [], () => 'body' as const),
  singleton(StorageAdapter, [TerminalConfig], filesIn('data')),
  singleton(SecureStorageAdapter, [TerminalConfig], filesIn('session')),
];

export const navigation: IntentMap<Destination<(typeof destinations)[number]>> = mapIntents(
  modules,
  {
    'cart.changed': () => [['cart']],
    'checkout.signInRequired': () => [['sign-in'], ['checkout']],
    'checkout.orderPlaced': () => [['orders']],
    'orders.signInRequired': ({ page }) => [['sign-in'], ['orders', String(page)]],
  },
);
