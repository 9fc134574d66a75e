import { defineModule, scoped } from '@mortise/core';
import { stateModule, StateObserver } from '@mortise/state';
import { Steps } from './steps.ts';

export const stepsDataModule = defineModule({
  name: 'd-steps',
  imports: [stateModule],
  providers: [scoped(Steps, [StateObserver])],
  exports: [Steps],
});
