import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { err, ok } from '@mortise/core';
import * as fc from 'fast-check';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import * as classic from 'zod';
import * as z from 'zod/mini';
import { createHttpClient, endpoint } from './index.ts';

let received = [];
let reply = (response) => response.end('{"id":"1"}');
const usualReply = reply;
const answer = (status, body) => (reply = (response) => response.writeHead(status).end(body));

const server = createServer((request, response) => {
  void text(request).then((body) => {
    received.push({ method: request.method, url: request.url, headers: request.headers, body });
    reply(response);
  });
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const baseUrl = `http://127.0.0.1:${server.address().port}/api/`;
const retry = { retries: 0 };
const http = createHttpClient({ baseUrl, retry });

afterEach(() => {
  received = [];
  reply = usualReply;
  vi.unstubAllGlobals();
});
afterAll(() => server.close().closeAllConnections());

const Order = z.object({ id: z.string() });
const error = z.object({ code: z.string() });
const getOrder = endpoint({ method: 'GET', path: '/orders/:id', response: Order, error });
const ping = endpoint({ method: 'POST', path: '/ping' });
const placeOrder = endpoint({
  method: 'POST',
  path: '/orders',
  body: classic.object({ quantity: classic.int().min(1) }),
  response: Order,
});
const one = { params: { id: 1 } };

describe('a request', () => {
  test('carries its JSON body, headers and idempotency key', async () => {
    const options = { body: { quantity: 2 }, headers: { 'X-Shop': 'a' }, idempotencyKey: 'k' };
    expect(await http.call(placeOrder, options)).toEqual(ok({ id: '1' }));
    const headers = { 'content-type': 'application/json', 'x-shop': 'a', 'idempotency-key': 'k' };
    expect(received).toMatchObject([
      { method: 'POST', url: '/api/orders', body: '{"quantity":2}', headers },
    ]);
  });

  test('has no content type when it has no body', async () => {
    await http.call(ping);
    expect(received[0].headers).not.toHaveProperty('content-type');
  });

  test('keeps query text as text, repeats lists and leaves out what is absent', async () => {
    const query = z.object({ q: z.string(), tag: z.array(z.number()), page: z.optional(z.int()) });
    const search = endpoint({ method: 'GET', path: '/search', query });
    await http.call(search, { query: { q: 'a&b=#é%', tag: [1, 2], page: undefined } });
    expect(received[0].url).toBe('/api/search?q=a%26b%3D%23%C3%A9%25&tag=1&tag=2');
  });

  test('addresses the same resource whatever a path parameter holds', async () => {
    const unit = fc.constantFrom(
      '/',
      '\\',
      '.',
      '..',
      '%2e',
      '%',
      '?',
      '#',
      ':id',
      '$&',
      ' ',
      '\t',
      'é',
    );
    const ids = fc.string({ unit, minLength: 1, maxLength: 4 }).filter((id) => !/^\.\.?$/.test(id));
    await fc.assert(
      fc.asyncProperty(ids, async (id) => {
        await http.call(getOrder, { params: { id } });
        const segment = /^\/api\/orders\/([^/?#]+)$/.exec(received.pop().url)[1];
        expect(decodeURIComponent(segment)).toBe(id);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  const loose = endpoint({ method: 'POST', path: '/any', query: z.any(), body: z.any() });
  test.each([
    ...['', '.', '..', '\ud800', undefined, NaN].map((id) => [
      'params.id',
      getOrder,
      { params: { id } },
    ]),
    ['body.quantity', placeOrder, { body: { quantity: 0 } }],
    ['body', loose, { body: 1n }],
    ['query.a', loose, { query: { a: { b: 1 } } }],
    ['headers.authorization', ping, { headers: { authorization: 'secret\nx: y' } }],
  ])('is not sent when %s is invalid (%#)', async (path, target, options) => {
    const result = await http.call(target, options);
    expect(result.error).toMatchObject({ kind: 'invalid-request', issues: [{ path }] });
    expect(JSON.stringify(result.error)).not.toContain('secret');
    expect(received).toEqual([]);
  });
});

describe('a response', () => {
  test('is undefined for a 204', async () => {
    answer(204);
    expect(await http.call(ping)).toEqual(ok(undefined));
  });

  test.each([
    ['HTML', getOrder, '<html>', 'response'],
    ['HTML where no body is expected', ping, '<html>', 'response'],
    ['the wrong shape', getOrder, '{"id":1}', 'response.id'],
  ])('is invalid when a 200 holds %s', async (_, target, body, path) => {
    answer(200, body);
    const result = await http.call(target, one);
    expect(result.error).toMatchObject({
      kind: 'invalid-response',
      status: 200,
      issues: [{ path }],
    });
  });

  test.each([
    [409, '{"code":"taken","extra":1}', { code: 'taken' }],
    [502, '<html>', undefined],
  ])(
    'keeps the status %i, and a body only if it fits the error schema',
    async (status, sent, body) => {
      answer(status, sent);
      const result = await http.call(getOrder, one);
      expect(result.error).toEqual({ kind: 'status', status, body, message: expect.any(String) });
    },
  );
});

describe('a call without an answer', () => {
  test.each([
    ['before the headers', (response) => response.destroy()],
    ['within the body', (response) => response.write('{"id', () => response.destroy())],
  ])('is a network failure, holding only a message, if the line drops %s', async (_, drop) => {
    reply = drop;
    const result = await http.call(getOrder, { ...one, headers: { authorization: 'secret' } });
    const message = 'The server could not be reached. Try again in a moment.';
    expect(result.error).toStrictEqual({ kind: 'network', message });
  });

  test('is offline only when the device says so and the attempt fails too', async () => {
    vi.stubGlobal('navigator', { onLine: false });
    expect(await http.call(ping)).toEqual(ok(undefined));
    reply = (response) => response.destroy();
    expect((await http.call(ping)).error.kind).toBe('offline');
  });

  test('times out on a body that trickles', async () => {
    reply = (response) => {
      const drip = setInterval(() => response.write(' '), 5);
      response.on('close', () => clearInterval(drip));
    };
    const result = await createHttpClient({ baseUrl, timeoutMs: 200, retry }).call(getOrder, one);
    expect(result.error.kind).toBe('timeout');
  });

  test('hangs up when its signal aborts', async () => {
    const controller = new AbortController();
    const hungUp = new Promise((done) => {
      reply = (response) => {
        response.on('close', done);
        controller.abort();
      };
    });
    expect((await http.call(ping, { signal: controller.signal })).error.kind).toBe('cancelled');
    await hungUp;
  });

  test('ends when the client closes, even inside a stuck interceptor, and so do later calls', async () => {
    const stuck = vi.fn(() => new Promise(() => {}));
    const client = createHttpClient({ baseUrl }, [stuck]);
    const pending = client.call(ping);
    await expect.poll(() => stuck).toHaveBeenCalled();
    client.close();
    expect((await pending).error.kind).toBe('cancelled');
    expect((await client.call(ping)).error.kind).toBe('cancelled');
    expect(stuck).toHaveBeenCalledOnce();
  });
});

describe('an interceptor', () => {
  test('can see a refusal and send the same bytes again', async () => {
    answer(401);
    const again = async (request, next) => {
      const first = await next(request);
      reply = usualReply;
      return first.value.status === 401 ? next(request) : first;
    };
    const result = await createHttpClient({ baseUrl }, [again]).call(placeOrder, {
      body: { quantity: 1 },
    });
    expect(result).toEqual(ok({ id: '1' }));
    expect(received[1]).toEqual(received[0]);
  });

  test('can answer by itself', async () => {
    const failure = { kind: 'offline', message: 'Flight mode is on.' };
    const client = createHttpClient({ baseUrl }, [async () => err(failure)]);
    expect(await client.call(ping)).toEqual(err(failure));
    expect(received).toEqual([]);
  });
});

test.each([
  [{ baseUrl: '/api' }, /only in a browser/],
  [{ baseUrl: `${baseUrl}?key=1` }, /no query/],
  [{ baseUrl, timeoutMs: Infinity }, /timeoutMs is Infinity/],
  [{ baseUrl, deadlineMs: 0 }, /deadlineMs is 0/],
  [{ baseUrl, maxResponseBytes: NaN }, /maxResponseBytes is NaN/],
  [{ baseUrl, retry: { retries: -1 } }, /retries is -1/],
])('createHttpClient refuses settings that cannot work (%#)', (options, message) => {
  expect(() => createHttpClient(options)).toThrow(message);
});
