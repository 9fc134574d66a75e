import { afterEach, expect, it, vi } from 'vitest';
import {
  Analytics,
  bootable,
  Consent,
  contribute,
  coreModule,
  createApp,
  createConsoleSink,
  createLogger,
  createMemorySink,
  defineModule,
  Logger,
  LogSinks,
  RedactedKeys,
  scoped,
  Session,
  singleton,
  token,
} from '../index.ts';

afterEach(() => vi.restoreAllMocks());
const messages = (sink) => sink.entries.map(({ message }) => message);
const silenced = (method) => vi.spyOn(console, method).mockImplementation(() => {});
const appWith = (manifest) =>
  createApp({ modules: [defineModule({ name: 'm', imports: [coreModule], ...manifest })] });
const Service = token('Service').of();

it('gives each sink the levels from its own threshold up', () => {
  const sinks = [createMemorySink(), createMemorySink({ level: 'warn' })];
  const logger = createLogger({ sinks });
  for (const level of ['debug', 'info', 'warn', 'error']) logger[level](level);
  expect(sinks.map(messages)).toEqual([
    ['debug', 'info', 'warn', 'error'],
    ['warn', 'error'],
  ]);
});

it('merges the fields of children and of the call, the latest winning', () => {
  const sink = createMemorySink();
  const logger = createLogger({ sinks: [sink] });
  logger.child({ a: 1, b: 1 }).child({ b: 2, c: 2 }).info('x', { c: 3 });
  logger.info('y');
  expect(sink.entries.map(({ fields }) => fields)).toEqual([{ a: 1, b: 2, c: 3 }, {}]);
});

it('keeps the latest entries, as they were, until a sink has started', async () => {
  const gate = Promise.withResolvers();
  const sink = { ...createMemorySink(), start: () => gate.promise };
  const logger = createLogger({ sinks: [sink] });
  const fields = { n: 0 };
  for (; fields.n < 600; fields.n++) logger.info('x', fields);
  expect(sink.entries).toEqual([]);
  gate.resolve();
  await logger.flush();
  expect(sink.entries.map(({ fields }) => fields.n)).toEqual(
    Array.from({ length: 500 }, (_, i) => i + 100),
  );
});

it('neither starts nor feeds a sink that waits for consent until it is given', async () => {
  const consent = new Consent();
  const sink = { ...createMemorySink({ needsConsent: true }), start: vi.fn() };
  const logger = createLogger({ sinks: [sink], consent });
  logger.info('early');
  await logger.flush();
  expect([sink.start.mock.calls, sink.entries]).toEqual([[], []]);
  consent.set('granted');
  await logger.flush();
  expect(messages(sink)).toEqual(['early']);
});

it('drops the buffer on refusal, and stops when consent is withdrawn', () => {
  const consent = new Consent();
  const sink = createMemorySink({ needsConsent: true });
  const logger = createLogger({ sinks: [sink], consent });
  logger.info('unknown');
  for (const state of ['refused', 'granted', 'refused', 'granted']) {
    consent.set(state);
    logger.info(state);
  }
  expect(messages(sink)).toEqual(['granted', 'granted']);
});

it('holds analytics events for consent at every sink', () => {
  const sink = createMemorySink();
  const app = appWith({ contributes: [contribute(LogSinks, sink)] });
  app.get(Analytics).track('cart.opened', { lines: 2 });
  app.get(Logger).info('log');
  expect(messages(sink)).toEqual(['log']);
  app.get(Consent).set('granted');
  expect(sink.entries[1]).toMatchObject({
    kind: 'event',
    message: 'cart.opened',
    fields: { lines: 2 },
  });
});

it('keeps a failing sink from the caller and the other sinks, and reports it once', async () => {
  const reported = silenced('error');
  const fail = () => {
    throw new Error('boom');
  };
  const good = createMemorySink();
  const sinks = [
    { write: fail, flush: fail },
    { write: async () => fail() },
    { start: fail, write: fail },
    good,
  ];
  const logger = createLogger({ sinks });
  logger.info('a');
  logger.info('b');
  await logger.flush();
  expect(messages(good)).toEqual(['a', 'b']);
  expect(reported).toHaveBeenCalledTimes(3);
});

it('does not loop when a sink logs', () => {
  const write = vi.fn(() => logger.info('again'));
  const logger = createLogger({ sinks: [{ write }] });
  logger.info('once');
  expect(write).toHaveBeenCalledOnce();
});

it('redacts before every sink, with the keys that modules add', () => {
  const sinks = [createMemorySink(), createMemorySink()];
  const contributes = [
    ...sinks.map((sink) => contribute(LogSinks, sink)),
    contribute(RedactedKeys, 'iban'),
  ];
  appWith({ contributes })
    .get(Logger)
    .child({ Token: 'hush' })
    .info('GET /?token=hush', { IBAN: 'hush' });
  expect(sinks.map(messages)).toEqual([['GET /?token=[redacted]'], ['GET /?token=[redacted]']]);
  expect(JSON.stringify(sinks)).not.toContain('hush');
});

it('builds a sink from a bootable that logs, and flushes it at stop', async () => {
  const sink = { ...createMemorySink(), flush: vi.fn() };
  const app = appWith({
    providers: [bootable(Service, [Logger], async (logger) => logger.info('booting'))],
    contributes: [contribute(LogSinks, [Service], () => sink)],
  });
  await app.start();
  await app.stop();
  expect(messages(sink)).toEqual(['booting']);
  expect(sink.flush).toHaveBeenCalled();
});

it('keeps one logger when a scope adds modules', async () => {
  const app = appWith({
    providers: [singleton(Service, [Logger], () => ({}))],
    exports: [Service],
  });
  const late = defineModule({
    name: 'late',
    contributes: [contribute(LogSinks, createMemorySink())],
  });
  await app.start();
  expect((await app.openScope({ modules: [late] })).get(Service)).toBe(app.get(Service));
});

it('sends warnings to the console while no sink is contributed', () => {
  const [info, warn] = [silenced('info'), silenced('warn')];
  const logger = appWith({}).get(Logger);
  logger.info('quiet');
  logger.warn('100%s\nforged');
  expect(info).not.toHaveBeenCalled();
  expect(warn).toHaveBeenCalledWith('%s', expect.stringMatching(/WARN 100%s\\nforged$/));
});

it('writes one line of JSON for each entry when asked', () => {
  const info = silenced('info');
  createLogger({ sinks: [createConsoleSink({ format: 'json' })] }).info('a', { n: 1n });
  expect(JSON.parse(info.mock.calls[0][0])).toMatchObject({ message: 'a', fields: { n: '1' } });
});

it('logs the failure of an old session scope that closes in the background', async () => {
  const sink = createMemorySink();
  const dispose = () => Promise.reject(new Error('boom'));
  const app = appWith({
    providers: [scoped(Service, [], () => ({}), { eager: true, dispose })],
    contributes: [contribute(LogSinks, sink)],
  });
  await app.start();
  const session = app.get(Session);
  const release = session.hold(session.scope);
  await session.restart();
  await release();
  expect(messages(sink)).toEqual(['An old session scope failed to close.']);
  expect(JSON.stringify(sink.entries)).toContain('boom');
});
