import { defineModule } from '@mortise/core';
import { ReceiptIcon } from '@mortise/design-system';
import { translations } from '@mortise/i18n';
import { translated } from '@mortise/i18n/react';
import { navigationItem, routerModule, screen } from '@mortise/router';
import { ordersDataModule } from '@shop/d-orders';
import { wordsModule } from '@shop/words';
import { browsingRequested, productSelected } from './intents.ts';
import { messages, tabMessages } from './messages.ts';
import { orderRoute, ordersRoute } from './routes.ts';

export const ordersModule = defineModule({
  name: 'f-orders',
  imports: [routerModule, wordsModule, ordersDataModule],
  contributes: [
    translations(messages),
    translations(tabMessages),
    screen(ordersRoute, () => import('./orders-screen.tsx')),
    screen(orderRoute, () => import('./order-screen.tsx')),
    navigationItem({
      to: ordersRoute.to(),
      label: translated(tabMessages, 'label'),
      icon: ReceiptIcon,
    }),
  ],
  intents: [browsingRequested, productSelected],
});
