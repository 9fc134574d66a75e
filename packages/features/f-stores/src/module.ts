import { defineModule, scoped } from '@mortise/core';
import { PinIcon } from '@mortise/design-system';
import { translations } from '@mortise/i18n';
import { translated } from '@mortise/i18n/react';
import { fill } from '@mortise/react';
import { navigationItem, routerModule, screen } from '@mortise/router';
import { Locator, storesDataModule, storeSelector } from '@shop/d-stores';
import { wordsModule } from '@shop/words';
import { messages, tabMessages } from './messages.ts';
import { storesRoute } from './routes.ts';
import { Whereabouts } from './whereabouts.ts';

export const storesModule = defineModule({
  name: 'f-stores',
  imports: [routerModule, wordsModule, storesDataModule],
  providers: [scoped(Whereabouts, [Locator])],
  contributes: [
    translations(messages),
    translations(tabMessages),
    screen(storesRoute, () => import('./stores-screen.tsx'), { owns: [Whereabouts] }),
    fill(storeSelector, () => import('./store-selector.tsx')),
    navigationItem({
      to: storesRoute.to(),
      label: translated(tabMessages, 'label'),
      icon: PinIcon,
    }),
  ],
});
