import { coreModule, defineModule } from '@mortise/core';
import { ShopIcon } from '@mortise/design-system';
import { translations } from '@mortise/i18n';
import { translated } from '@mortise/i18n/react';
import { navigationItem, routerModule, screen } from '@mortise/router';
import { cartDataModule } from '@shop/d-cart';
import { wordsModule } from '@shop/words';
import { catalogDataModule } from '@shop/d-catalog';
import { cartRequested } from './intents.ts';
import { messages, tabMessages } from './messages.ts';
import { homeRoute, productRoute } from './routes.ts';

export const catalogModule = defineModule({
  name: 'f-catalog',
  imports: [coreModule, routerModule, wordsModule, catalogDataModule, cartDataModule],
  contributes: [
    translations(messages),
    translations(tabMessages),
    screen(homeRoute, () => import('./catalog-screen.tsx')),
    screen(productRoute, () => import('./product-screen.tsx')),
    navigationItem({ to: homeRoute.to(), label: translated(tabMessages, 'label'), icon: ShopIcon }),
  ],
  intents: [cartRequested],
});
