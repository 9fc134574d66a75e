export { priceOrder } from './price-order.ts';
export { findDiscount, mergedQuantity, priceCart, shortagesOf } from './price-cart.ts';
export type { CartContents } from './price-cart.ts';
export { convert } from './convert.ts';
