export { launchShop } from './launch-shop.ts';
export type { ShopExit, ShopProcess } from './launch-shop.ts';
export { startShop } from './start-shop.ts';
export type { Shop, ShopOptions } from './start-shop.ts';
