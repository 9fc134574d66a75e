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

it('fits a service that a constructor takes, and leaves the others as they are', () => {
  const Greeting = token('Greeting').of({ forModule: (text, module) => `${text}, ${module}` });
  const Mark = token('Mark').of();
  class Card {
    constructor(greeting, mark) {
      this.text = greeting + mark;
    }
  }
  const providers = [
    singleton(Greeting, [], () => 'Hello'),
    singleton(Mark, [], () => '!'),
    singleton(Card, [Greeting, Mark]),
  ];
  const app = createApp({ modules: [defineModule({ name: 'post', providers, exports: [Card] })] });
  expect(app.get(Card).text).toBe('Hello, post!');
});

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
