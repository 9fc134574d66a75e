export { Currency, ProductSort } from '@shop/contract';
export type { Category, Product, ProductSummary } from '@shop/contract';
export { Catalog } from './catalog.ts';
export { ChosenCurrency } from './chosen-currency.ts';
export { catalogDataModule } from './module.ts';
export { productActions } from './slots.ts';
