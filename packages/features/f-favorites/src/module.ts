import {
  contribute,
  coreModule,
  DeclaredFlags,
  defineModule,
  flagsModule,
  mediatorModule,
  sends,
  Session,
  singleton,
} from '@mortise/core';
import { designSystemModule } from '@mortise/design-system';
import { translations } from '@mortise/i18n';
import { fill } from '@mortise/react';
import { routerModule, screen } from '@mortise/router';
import { accountDataModule, accountSections, requireSignIn } from '@shop/d-account';
import { catalogDataModule, productActions } from '@shop/d-catalog';
import { favoritesDataModule } from '@shop/d-favorites';
import { wordsModule } from '@shop/words';
import { favoritesFlag } from './flags.ts';
import { productSelected } from './intents.ts';
import { createKeepAfterSignIn, KeepAfterSignIn } from './keep-after-sign-in.ts';
import { messages } from './messages.ts';
import { favoritesRoute } from './routes.ts';

export const favoritesModule = defineModule({
  name: 'f-favorites',
  imports: [
    coreModule,
    flagsModule,
    mediatorModule,
    routerModule,
    designSystemModule,
    wordsModule,
    accountDataModule,
    catalogDataModule,
    favoritesDataModule,
  ],
  providers: [singleton(KeepAfterSignIn, [Session], createKeepAfterSignIn)],
  contributes: [
    translations(messages),
    contribute(DeclaredFlags, favoritesFlag),
    sends(requireSignIn),
    fill(productActions, () => import('./favorite-button.tsx')),
    fill(accountSections, () => import('./favorites-card.tsx')),
    screen(favoritesRoute, () => import('./favorites-screen.tsx')),
  ],
  intents: [productSelected],
});
