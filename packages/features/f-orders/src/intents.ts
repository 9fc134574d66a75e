import { intent } from '@mortise/core';

export const browsingRequested = intent('orders.browsingRequested').of();
export const productSelected = intent('orders.productSelected').of<{ slug: string }>();
