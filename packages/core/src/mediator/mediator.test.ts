import { expect, it, vi } from 'vitest';
import {
  contribute,
  createApp,
  defineModule,
  handle,
  Logger,
  Mediator,
  MediatorMiddleware,
  mediatorModule,
  notification,
  query,
  request,
  sends,
  Session,
  singleton,
} from '../index.ts';

const [double, negate] = [request('double').of(), request('negate').of()];
const price = query('price').of();
const placed = notification('placed').of();
const moduleOf = (name, ...contributes) =>
  defineModule({ name, imports: [mediatorModule], contributes });

async function start(...contributes) {
  const logger = { error: vi.fn(), child: () => logger };
  const app = createApp({
    modules: [moduleOf('m', ...contributes)],
    overrides: [singleton(Logger, [], () => logger)],
  });
  await app.start();
  const session = app.get(Session);
  return { session, logger, mediator: session.scope.get(Mediator) };
}

it('finds a handler by its request, though two answer with one type', async () => {
  const { mediator } = await start(
    handle(double, [], (n) => n * 2),
    handle(negate, [Mediator], async (n, inner) => -Number(await inner.send(double(n)))),
  );
  expect([await mediator.send(double(2)), await mediator.send(negate(2))]).toEqual([4, -4]);
});

it('makes no handler, or two, a wiring fault', () => {
  const handler = handle(double, [], () => 0);
  const create =
    (...modules) =>
    () =>
      createApp({ modules });
  expect(create(moduleOf('a', sends(double)))).toThrow(
    'missing-handler: a sends the request double',
  );
  expect(create(moduleOf('a', handler), moduleOf('b', handler))).toThrow(
    'duplicate-handler: a and b',
  );
  expect(create(moduleOf('a', sends(double)), moduleOf('b', handler))).not.toThrow();
});

it('explains a request that nobody declared or handles', async () => {
  const { mediator } = await start();
  await expect(mediator.send(double(1))).rejects.toThrow('Contribute `sends(…)`');
});

it("shares a query's last answer within one session, and not with the next", async () => {
  const { mediator, session } = await start(handle(price, [], ({ slug }) => slug.length));
  const jug = mediator.lastAnswer(price({ slug: 'jug' }));
  const seen = [];
  jug.subscribe((value) => seen.push(value));
  await mediator.send(price({ slug: 'jug' }));
  await mediator.send(price({ slug: 'vase' }));
  expect(seen).toEqual([undefined, 3]);
  await session.restart();
  expect(session.scope.get(Mediator).lastAnswer(price({ slug: 'jug' })).value).toBeUndefined();
});

it('does not let a superseded answer replace a newer one', async () => {
  const slow = Promise.withResolvers();
  const answers = [slow.promise, 'new'];
  const { mediator } = await start(handle(price, [], () => answers.shift()));
  const first = mediator.send(price());
  await mediator.send(price());
  slow.resolve('old');
  expect([await first, mediator.lastAnswer(price()).value]).toEqual(['old', 'new']);
});

it('tells every listener, and logs one that throws', async () => {
  const heard = [];
  const error = new Error('boom');
  const { mediator, logger } = await start(
    handle(placed, [], () => Promise.reject(error)),
    handle(placed, [], (id) => heard.push(`module ${id}`)),
  );
  const stop = mediator.on(placed, (id) => heard.push(`added ${id}`));
  await mediator.publish(placed(1));
  stop();
  await mediator.publish(placed(2));
  await mediator.publish(notification('unheard').of()());
  expect(heard).toEqual(['module 1', 'added 1', 'module 2']);
  expect(logger.error).toHaveBeenCalledWith('A listener to placed failed', { error });
});

it('runs middleware in order, the first outermost', async () => {
  const wrap = (name) =>
    contribute(
      MediatorMiddleware,
      async ({ type }, next) => `${name}:${type.name}(${await next()})`,
    );
  const { mediator } = await start(
    wrap('a'),
    wrap('b'),
    handle(double, [], (n) => n * 2),
  );
  expect(await mediator.send(double(4))).toBe('a:double(b:double(8))');
});

it('shares a last answer between payloads that differ only in the order of their fields', async () => {
  const { mediator } = await start(handle(price, [], () => 5));
  await mediator.send(price({ id: 'jug', size: { width: 1, height: 2 } }));
  expect(mediator.lastAnswer(price({ size: { height: 2, width: 1 }, id: 'jug' })).value).toBe(5);
});

it.each([
  ['sets', new Set(['a']), new Set(['b'])],
  ['maps', new Map([['a', 1]]), new Map([['a', 2]])],
  ['bigints', 1n, 2n],
])('keeps apart the last answers for different %s', async (_, one, other) => {
  const { mediator } = await start(handle(price, [], () => 5));
  await mediator.send(price(one));
  expect([one, other].map((each) => mediator.lastAnswer(price(each)).value)).toEqual([
    5,
    undefined,
  ]);
});

it('ignores a notification from work that outlived its session', async () => {
  const listener = vi.fn();
  const { mediator, session } = await start(handle(placed, [], listener));
  await session.restart();
  await mediator.publish(placed());
  expect(listener).not.toHaveBeenCalled();
});
