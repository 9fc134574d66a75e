import { coreModule, mapIntents, singleton, StorageAdapter, type IntentMap } from '@mortise/core';
import { createLocalStorageAdapter } from '@mortise/core/browser';
import { designSystemModule } from '@mortise/design-system';
import { HttpConfig } from '@mortise/http';
import type { Destination } from '@mortise/router';
import { cartModule, cartRoute } from '@shop/f-cart';
import { catalogModule, homeRoute, productRoute } from '@shop/f-catalog';
import { failureToastsModule } from './failure-toasts.ts';

export const modules = [
  coreModule,
  designSystemModule,
  failureToastsModule,
  catalogModule,
  cartModule,
];

export const overrides = [
  singleton(HttpConfig, [], () => ({ baseUrl: '/api' })),
  singleton(StorageAdapter, [], createLocalStorageAdapter),
];

export const navigation: IntentMap<Destination> = mapIntents(modules, {
  'catalog.cartRequested': () => cartRoute.to(),
  'cart.productSelected': ({ slug }) => productRoute.to({ slug }),
  'cart.browsingRequested': () => homeRoute.to(),
});
