import { expect, it } from 'vitest';
import {
  contribute,
  coreModule,
  createApp,
  createMemorySink,
  defineModule,
  Logger,
  LogSinks,
  optional,
  singleton,
  token,
} from '../index.ts';

it('gives each module a logger that carries its name', async () => {
  const sink = createMemorySink();
  const Service = token('Service').of();
  const orders = defineModule({
    name: 'orders',
    providers: [singleton(Service, [optional(Logger)], (logger) => logger.info('provider'))],
    exports: [Service],
  });
  const cart = defineModule({
    name: 'cart',
    imports: [coreModule],
    contributes: [contribute(LogSinks, sink)],
    onStart: ({ get }) => get(Logger).info('hook'),
  });
  const app = createApp({ modules: [orders, cart] });
  await app.start();
  app.get(Service);
  app.get(Logger).info('app');
  expect(sink.entries.map(({ message, fields }) => [message, fields.module])).toEqual([
    ['hook', 'cart'],
    ['provider', 'orders'],
    ['app', undefined],
  ]);
});
