import { defineModule } from '@mortise/core';
import { PlusIcon } from '@mortise/design-system';
import { navigationItem, routerModule, screen } from '@mortise/router';
import { __camel__Route } from './routes.ts';

export const __manifest__ = defineModule({
  name: '__id__',
  imports: [routerModule],
  contributes: [
    screen(__camel__Route, () => import('./__name__-screen.tsx')),
    navigationItem({ to: __camel__Route.to(), label: '__title__', icon: PlusIcon }),
  ],
});
