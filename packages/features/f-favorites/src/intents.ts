import { intent } from '@mortise/core';

export const productSelected = intent('favorites.productSelected').of<{ slug: string }>();
