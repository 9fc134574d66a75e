import { coreModule, mapIntents, singleton, StorageAdapter, type IntentMap } from '@mortise/core';
import { createLocalStorageAdapter } from '@mortise/core/browser';
import { designSystemModule } from '@mortise/design-system';
import { HttpConfig } from '@mortise/http';
import { I18nConfig } from '@mortise/i18n';
import type { Destination } from '@mortise/router';
import { cartModule, cartRoute } from '@shop/f-cart';
import { catalogModule, homeRoute, productRoute } from '@shop/f-catalog';
import { shellModule } from './shell-module.ts';

export const modules = [coreModule, designSystemModule, shellModule, catalogModule, cartModule];

export const overrides = [
  singleton(HttpConfig, [], () => ({ baseUrl: '/api' })),
  singleton(I18nConfig, [], () => ({ languages: ['en', 'de', 'ar'] })),
  singleton(StorageAdapter, [], createLocalStorageAdapter),
];

export const navigation: IntentMap<Destination> = mapIntents(modules, {
  'catalog.cartRequested': () => cartRoute.to(),
  'cart.productSelected': ({ slug }) => productRoute.to({ slug }),
  'cart.browsingRequested': () => homeRoute.to(),
});
