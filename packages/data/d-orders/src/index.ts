export { canCancel, Fulfilment, Payment, sampleCardTokens, statusSteps } from '@shop/contract';
export type { Bill, Order, OrderLine, OrderStatus, Quote, Shortage } from '@shop/contract';
export type { LiveStatus } from './live-updates.ts';
export { ordersDataModule } from './module.ts';
export { Orders, type HistoryPage } from './orders.ts';
export type { OrderRequest, OrdersFailure } from './orders-api.ts';
