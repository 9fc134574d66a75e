import { defineModule } from '@mortise/core';
import { routerModule, screen } from '@mortise/router';
import { stepsDataModule } from '@__scope__/d-steps';
import { listRequested } from './intents.ts';
import { stepRoute } from './routes.ts';

export const stepModule = defineModule({
  name: 'f-step',
  imports: [routerModule, stepsDataModule],
  intents: [listRequested],
  contributes: [screen(stepRoute, () => import('./step-screen.tsx'))],
});
