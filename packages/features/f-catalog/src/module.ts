import { defineModule } from '@mortise/core';
import { ShopIcon } from '@mortise/design-system';
import { navigationItem, routerModule, screen } from '@mortise/router';
import { cartDataModule } from '@shop/d-cart';
import { catalogDataModule } from '@shop/d-catalog';
import { cartRequested } from './intents.ts';
import { homeRoute, productRoute } from './routes.ts';

export const catalogModule = defineModule({
  name: 'f-catalog',
  imports: [routerModule, catalogDataModule, cartDataModule],
  contributes: [
    screen(homeRoute, () => import('./catalog-screen.tsx')),
    screen(productRoute, () => import('./product-screen.tsx')),
    navigationItem({ to: homeRoute.to(), label: 'Shop', icon: ShopIcon }),
  ],
  intents: [cartRequested],
});
