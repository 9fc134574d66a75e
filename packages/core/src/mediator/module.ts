import { defineModule } from '../container/module.ts';
import { scoped } from '../container/provider.ts';
import { CurrentScope } from '../container/scope.ts';
import { coreModule } from '../core-module.ts';
import { Logger } from '../logging/logger.ts';
import { Dispatcher } from './dispatcher.ts';
import { Mediator } from './mediator.ts';

/** Exports the scoped `Mediator`. */
export const mediatorModule = /* @__PURE__ */ defineModule({
  name: 'mediator',
  imports: [coreModule],
  providers: [
    scoped(Mediator, [CurrentScope, Logger], (scope, logger) => new Dispatcher(scope, logger)),
  ],
  exports: [Mediator],
});
