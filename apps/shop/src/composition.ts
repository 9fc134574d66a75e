import {
  mapIntents,
  provideConfig,
  SecureStorageAdapter,
  singleton,
  StorageAdapter,
  storageModule,
  type IntentMap,
} from '@mortise/core';
import {
  createEncryptedAdapter,
  createIndexedDbAdapter,
  createLocalStorageAdapter,
} from '@mortise/core/browser';
import { Connectivity, HttpConfig } from '@mortise/http';
import { I18nConfig } from '@mortise/i18n';
import { detour, replacing, returnOr, RouteAccess, type Destination } from '@mortise/router';
import { Online } from '@mortise/state';
import { Auth } from '@shop/d-account';
import { LocationConfig } from '@shop/d-stores';
import { signInModule, signInRoute } from '@shop/f-auth';
import { cartModule, cartRoute } from '@shop/f-cart';
import { catalogModule, homeRoute, productRoute } from '@shop/f-catalog';
import {
  cardSimulator,
  checkoutModule,
  checkoutRoute,
  PaymentMethods,
  payOnHandover,
} from '@shop/f-checkout';
import { favoritesModule } from '@shop/f-favorites';
import { orderRoute, ordersModule } from '@shop/f-orders';
import { profileModule } from '@shop/f-profile';
import { storesModule } from '@shop/f-stores';
import { demoModule } from './demo-module.ts';
import { loggingModule } from './logging-module.ts';
import { shellModule } from './shell-module.ts';

/** The features' order is that of their tabs. */
export const modules = [
  loggingModule,
  storageModule,
  shellModule,
  demoModule,
  catalogModule,
  storesModule,
  cartModule,
  checkoutModule,
  ordersModule,
  profileModule,
  favoritesModule,
  signInModule,
];

export const overrides = [
  ...provideConfig([LocationConfig]),
  singleton(HttpConfig, [], () => ({ baseUrl: '/api' })),
  singleton(I18nConfig, [], () => ({ languages: ['en', 'de', 'ar'] })),
  singleton(Online, [Connectivity], ({ isOnline }) => isOnline),
  singleton(PaymentMethods, [], () => [payOnHandover, cardSimulator] as const),
  singleton(RouteAccess, [Auth], ({ status }) => ({ status, signIn: signInRoute.to() })),
  singleton(StorageAdapter, [], createLocalStorageAdapter),
  // Plain HTTP has no WebCrypto. The refresh token is in its cookie either way.
  singleton(SecureStorageAdapter, [], () =>
    isSecureContext ? createEncryptedAdapter() : createIndexedDbAdapter(),
  ),
];

export const navigation: IntentMap<Destination> = mapIntents(modules, {
  'auth.signedIn': () => returnOr(homeRoute.to()),
  'auth.demoLeft': () => replacing(homeRoute.to()),
  'cart.productSelected': ({ slug }) => productRoute.to({ slug }),
  'cart.browsingRequested': () => homeRoute.to(),
  'cart.checkoutRequested': () => checkoutRoute.to(),
  'catalog.cartRequested': () => cartRoute.to(),
  'checkout.browsingRequested': () => homeRoute.to(),
  'checkout.cartRequested': () => cartRoute.to(),
  'checkout.orderSelected': ({ id }) => replacing(orderRoute.to({ id })),
  'favorites.productSelected': ({ slug }) => productRoute.to({ slug }),
  'orders.browsingRequested': () => homeRoute.to(),
  'orders.productSelected': ({ slug }) => productRoute.to({ slug }),
  'profile.signInRequested': () => detour(signInRoute.to()),
});
