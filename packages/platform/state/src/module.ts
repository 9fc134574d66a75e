import { defineModule, Logger, optional, singleton } from '@mortise/core';
import { FailureHandlers, StateObserver } from './state-observer.ts';

/** Exports the `StateObserver`, which logs to the app's `Logger` if there is one. */
export const stateModule = /* @__PURE__ */ defineModule({
  name: 'state',
  providers: [singleton(StateObserver, [optional(Logger), FailureHandlers])],
  exports: [StateObserver],
});
