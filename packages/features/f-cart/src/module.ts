import { coreModule, defineModule } from '@mortise/core';
import { BagIcon, designSystemModule } from '@mortise/design-system';
import { httpModule } from '@mortise/http';
import { translations } from '@mortise/i18n';
import { translated } from '@mortise/i18n/react';
import { navigationItem, routerModule, screen } from '@mortise/router';
import { cartDataModule } from '@shop/d-cart';
import { wordsModule } from '@shop/words';
import { CartBadge } from './cart-badge.tsx';
import { browsingRequested, checkoutRequested, productSelected } from './intents.ts';
import { messages, tabMessages } from './messages.ts';
import { cartRoute } from './routes.ts';

export const cartModule = defineModule({
  name: 'f-cart',
  imports: [coreModule, httpModule, routerModule, wordsModule, designSystemModule, cartDataModule],
  contributes: [
    translations(messages),
    translations(tabMessages),
    screen(cartRoute, () => import('./cart-screen.tsx')),
    navigationItem({
      to: cartRoute.to(),
      label: translated(tabMessages, 'label'),
      icon: BagIcon,
      badge: CartBadge,
    }),
  ],
  intents: [productSelected, browsingRequested, checkoutRequested],
});
