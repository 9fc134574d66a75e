import { defineModule, scoped } from '@mortise/core';
import { stateModule, StateObserver } from '@mortise/state';
import { __pascal__Store } from './__name__-store.ts';

export const __manifest__ = defineModule({
  name: '__id__',
  imports: [stateModule],
  providers: [scoped(__pascal__Store, [StateObserver])],
  exports: [__pascal__Store],
});
