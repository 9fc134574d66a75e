import {
  contribute,
  coreModule,
  createApp,
  createMemorySink,
  defineModule,
  LogSinks,
} from '@mortise/core';
import { expect, it } from 'vitest';
import { Bloc, stateModule, StateObserver } from './index.ts';

it("traces a holder to the app's logger, which redacts its secrets", async () => {
  const sink = createMemorySink({ level: 'debug' });
  const logs = defineModule({ name: 'logs', contributes: [contribute(LogSinks, sink)] });
  const app = createApp({ modules: [coreModule, stateModule, logs] });
  await app.start();
  const bloc = new (class SignIn extends Bloc {})('idle', { observer: app.get(StateObserver) });
  bloc.on('droppable', { submitted: (_, { emit }) => emit('busy') });
  bloc.add({ type: 'submitted', password: 'sample-secret' });
  await app.stop();

  expect(sink.entries.map(({ fields }) => fields).filter(({ trace }) => trace)).toMatchObject([
    { module: 'state', holder: 'SignIn', trace: 'event', event: { type: 'submitted' } },
    { trace: 'transition', from: 'idle', to: 'busy' },
  ]);
  expect(JSON.stringify(sink.entries)).not.toContain('sample-secret');
});
