export type { Category, Product, ProductSummary } from '@shop/contract';
export { Catalog } from './catalog.ts';
export { catalogDataModule } from './module.ts';
