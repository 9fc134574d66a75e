import { defineModule } from './container/module.ts';
import type { Module } from './container/module.ts';
import { singleton } from './container/provider.ts';
import { CurrentScope } from './container/scope.ts';
import { Session } from './session/session.ts';

/** Core's manifest. It exports the `Session`, and opens the first session scope at start. */
export const coreModule: Module<typeof Session, never> = defineModule({
  name: 'core',
  providers: [singleton(Session, [CurrentScope])],
  exports: [Session],
  onStart: ({ get }) => get(Session).restart(),
});
