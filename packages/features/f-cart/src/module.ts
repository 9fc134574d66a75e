import { defineModule } from '@mortise/core';
import { BagIcon, designSystemModule } from '@mortise/design-system';
import { navigationItem, routerModule, screen } from '@mortise/router';
import { cartDataModule } from '@shop/d-cart';
import { CartBadge } from './cart-badge.tsx';
import { browsingRequested, productSelected } from './intents.ts';
import { cartRoute } from './routes.ts';

export const cartModule = defineModule({
  name: 'f-cart',
  imports: [routerModule, designSystemModule, cartDataModule],
  contributes: [
    screen(cartRoute, () => import('./cart-screen.tsx')),
    navigationItem({ to: cartRoute.to(), label: 'Cart', icon: BagIcon, badge: CartBadge }),
  ],
  intents: [productSelected, browsingRequested],
});
