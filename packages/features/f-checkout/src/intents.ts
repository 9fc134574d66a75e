import { intent } from '@mortise/core';

export const orderSelected = intent('checkout.orderSelected').of<{ id: string }>();
export const cartRequested = intent('checkout.cartRequested').of();
export const browsingRequested = intent('checkout.browsingRequested').of();
