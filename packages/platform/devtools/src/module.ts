import {
  contribute,
  coreModule,
  CurrentScope,
  defineModule,
  LogSinks,
  singleton,
} from '@mortise/core';
import type { App, Module, Scope } from '@mortise/core';
import { mountPanel } from './panel.tsx';
import { Timeline } from './timeline.ts';

function asApp(scope: Scope): App {
  if ('describe' in scope) return scope as App;
  throw new Error("devtoolsModule was added to a scope.\nList it among the app's own modules.");
}

/** Shows the panel while the app runs. Import it only in development. */
export const devtoolsModule: Module<never, never> = defineModule({
  name: 'devtools',
  imports: [coreModule],
  providers: [
    singleton(Timeline, [CurrentScope], (scope) => new Timeline(asApp(scope).describe())),
  ],
  contributes: [contribute(LogSinks, [Timeline], (timeline) => timeline)],
  onStart({ get, signal }) {
    if (!('document' in globalThis)) return;
    signal.addEventListener('abort', mountPanel(asApp(get(CurrentScope)), get(Timeline)));
  },
});
