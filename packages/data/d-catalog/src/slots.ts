import { slot } from '@mortise/core';
import type { ProductSummary } from '@shop/contract';

/** Small buttons on the picture of a product. */
export const productActions = slot('product.actions').of<{ product: ProductSummary }>();
