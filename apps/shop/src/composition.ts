import { coreModule, mapIntents, singleton, type IntentMap } from '@mortise/core';
import { designSystemModule } from '@mortise/design-system';
import { HttpConfig } from '@mortise/http';
import type { Destination } from '@mortise/router';
import { CartId } from '@shop/d-cart';
import { cartModule, cartRoute } from '@shop/f-cart';
import { catalogModule, homeRoute, productRoute } from '@shop/f-catalog';
import { storedCartId } from './stored-cart-id.ts';

export const modules = [coreModule, designSystemModule, catalogModule, cartModule];

export const overrides = [
  singleton(HttpConfig, [], () => ({ baseUrl: '/api' })),
  singleton(CartId, [], storedCartId),
];

export const navigation: IntentMap<Destination> = mapIntents(modules, {
  'catalog.cartRequested': () => cartRoute.to(),
  'cart.productSelected': ({ slug }) => productRoute.to({ slug }),
  'cart.browsingRequested': () => homeRoute.to(),
});
