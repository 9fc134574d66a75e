import { intent } from '@mortise/core';

export const cartRequested = intent('catalog.cartRequested').of();
