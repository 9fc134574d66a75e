import { defineModule, Logger, optional, singleton } from '@mortise/core';
import { FailureHandlers, LoggingObserver, StateObserver } from './state-observer.ts';

/** Exports the `StateObserver`, which logs to the app's `Logger` if there is one. */
export const stateModule = /* @__PURE__ */ defineModule({
  name: 'state',
  providers: [
    singleton(
      StateObserver,
      [optional(Logger), FailureHandlers],
      (logger, handlers) => new LoggingObserver(logger, handlers),
    ),
  ],
  exports: [StateObserver],
});
