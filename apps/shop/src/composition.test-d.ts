import { mapIntents } from '@mortise/core';
import { cartRoute } from '@shop/f-cart';
import { homeRoute } from '@shop/f-catalog';
import { modules } from './composition.ts';

// @ts-expect-error the shop's map does not compile without 'cart.productSelected'
mapIntents(modules, {
  'catalog.cartRequested': () => cartRoute.to(),
  'cart.browsingRequested': () => homeRoute.to(),
});
