import { scoped } from '@mortise/core';
import { Cart } from '@shop/d-cart';
import { DemoOrdersApi } from './demo-orders-api.ts';
import { OrdersApi } from './orders-api.ts';

export const demoOverrides = [scoped(OrdersApi, [Cart], (cart) => new DemoOrdersApi(cart))];
