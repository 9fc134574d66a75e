export type { Cart as CartContents, CartLine } from '@shop/contract';
export { Cart, type CartFailure } from './cart.ts';
export { cartDataModule } from './module.ts';
