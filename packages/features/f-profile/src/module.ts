import { defineModule } from '@mortise/core';
import { designSystemModule, UserIcon } from '@mortise/design-system';
import { translations } from '@mortise/i18n';
import { translated } from '@mortise/i18n/react';
import { navigationItem, routerModule, screen } from '@mortise/router';
import { accountDataModule } from '@shop/d-account';
import { catalogDataModule } from '@shop/d-catalog';
import { wordsModule } from '@shop/words';
import { signInRequested } from './intents.ts';
import { messages, tabMessages } from './messages.ts';
import { profileRoute } from './routes.ts';

export const profileModule = defineModule({
  name: 'f-profile',
  imports: [routerModule, designSystemModule, wordsModule, accountDataModule, catalogDataModule],
  contributes: [
    translations(messages),
    translations(tabMessages),
    screen(profileRoute, () => import('./profile-screen.tsx')),
    navigationItem({
      to: profileRoute.to(),
      label: translated(tabMessages, 'label'),
      icon: UserIcon,
    }),
  ],
  intents: [signInRequested],
});
