import { defineModule } from '@mortise/core';
import { CheckIcon } from '@mortise/design-system';
import { navigationItem, routerModule, screen } from '@mortise/router';
import { stepsDataModule } from '@__scope__/d-steps';
import { stepSelected } from './intents.ts';
import { checklistRoute } from './routes.ts';

export const checklistModule = defineModule({
  name: 'f-checklist',
  imports: [routerModule, stepsDataModule],
  intents: [stepSelected],
  contributes: [
    screen(checklistRoute, () => import('./checklist-screen.tsx')),
    navigationItem({ to: checklistRoute.to(), label: 'First steps', icon: CheckIcon }),
  ],
});
