import { intent } from '@mortise/core';

export const productSelected = intent('cart.productSelected').of<{ slug: string }>();
export const browsingRequested = intent('cart.browsingRequested').of();
export const checkoutRequested = intent('cart.checkoutRequested').of();
