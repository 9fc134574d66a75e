export type { Account } from './accounts.ts';
export { advanceOrder } from './advance-order.ts';
export { launchShop } from './launch-shop.ts';
export type { ShopExit, ShopProcess } from './launch-shop.ts';
export { startPostgres } from './start-postgres.ts';
export type { Postgres } from './start-postgres.ts';
export { startShop } from './start-shop.ts';
export type { Shop, ShopOptions } from './start-shop.ts';
