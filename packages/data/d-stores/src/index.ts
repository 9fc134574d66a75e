export type { Store } from '@shop/contract';
export { LocationConfig } from './config.ts';
export { distanceKm, type Coordinates } from './coordinates.ts';
export { Locator } from './locator.ts';
export { storesDataModule } from './module.ts';
export { storeSelector } from './slots.ts';
export { Stores } from './stores.ts';
