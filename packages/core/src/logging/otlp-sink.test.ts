import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { JsonLogsSerializer } from '@opentelemetry/otlp-transformer';
import { afterAll, beforeEach, expect, it, vi } from 'vitest';
import { Consent, createLogger, createOtlpSink } from '../index.ts';

let received, statuses;
async function collect(request, response) {
  received.push({ headers: request.headers, body: await json(request) });
  response.writeHead(statuses.shift() ?? 200).end('{}');
}
const server = createServer((...args) => void collect(...args)).listen(0, '127.0.0.1');
await once(server, 'listening');
afterAll(() => server.close().closeAllConnections());
beforeEach(() => {
  [received, statuses] = [[], []];
  vi.spyOn(console, 'warn').mockImplementation(() => {});
});

const resource = { 'service.name': 'sample' };
const url = `http://127.0.0.1:${server.address().port}/v1/logs`;
const sinkWith = (options) => createOtlpSink({ url, resource, delayMs: 600_000, ...options });
const batches = () =>
  received.map(({ body }) =>
    body.resourceLogs[0].scopeLogs[0].logRecords.map((record) => record.body.stringValue),
  );

it("sends what OpenTelemetry's own encoder would", async () => {
  const fields = {
    text: 'é"\n',
    whole: 2,
    part: 0.5,
    on: false,
    none: null,
    list: [1, { a: 'b' }],
  };
  const error = { name: 'Error', message: 'boom', stack: 'at x', cause: 'why' };
  const time = 1_700_000_000_123;
  const sink = sinkWith({ headers: { 'x-tenant': 'a' } });
  sink.write({ kind: 'log', level: 'error', message: 'failed', time, fields: { error } });
  sink.write({ kind: 'event', level: 'info', message: 'opened', time, fields });
  await sink.flush();

  const hrTime = [1_700_000_000, 123_000_000];
  const shared = {
    hrTime,
    hrTimeObserved: hrTime,
    resource: { attributes: resource },
    instrumentationScope: { name: 'mortise' },
  };
  const attributes = {
    'exception.type': 'Error',
    'exception.message': 'boom',
    'exception.stacktrace': 'at x',
    error: { cause: 'why' },
  };
  const expected = JsonLogsSerializer.serializeRequest([
    { ...shared, severityNumber: 17, severityText: 'ERROR', body: 'failed', attributes },
    {
      ...shared,
      severityNumber: 9,
      severityText: 'INFO',
      body: 'opened',
      eventName: 'opened',
      attributes: fields,
    },
  ]);
  expect(received[0].body).toEqual(JSON.parse(new TextDecoder().decode(expected)));
  expect(received[0].headers).toMatchObject({
    'content-type': 'application/json',
    'x-tenant': 'a',
  });
});

it('sends a batch when it is full, or when its delay is up', async () => {
  const logger = createLogger({ sinks: [sinkWith({ batchSize: 2 })] });
  for (const message of 'abcd') logger.info(message);
  await expect.poll(batches).toEqual([
    ['a', 'b'],
    ['c', 'd'],
  ]);
  createLogger({ sinks: [sinkWith({ delayMs: 1 })] }).info('e');
  await expect.poll(() => batches()[2]).toEqual(['e']);
});

it('tries again after a 503, but not after a 400', async () => {
  statuses = [503, 400];
  const logger = createLogger({ sinks: [sinkWith({ delayMs: 1 })] });
  logger.info('a');
  await expect.poll(batches).toEqual([['a'], ['a']]);
  logger.info('b');
  await logger.flush();
  expect(batches()).toEqual([['a'], ['a'], ['b']]);
});

it('forgets unsent events when consent is withdrawn', async () => {
  const consent = new Consent();
  consent.set('granted');
  const logger = createLogger({ sinks: [sinkWith()], consent });
  logger.track('event');
  logger.info('log');
  consent.set('refused');
  await logger.flush();
  expect(batches()).toEqual([['log']]);
});
