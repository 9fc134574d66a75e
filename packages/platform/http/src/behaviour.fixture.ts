import { expect, onTestFinished, test } from 'vitest';
import { startUnrulyServer } from './unruly-server.fixture.ts';

const target = { method: 'POST' };

/** What a client does wherever it runs. */
export function testBehaviour(play) {
  test.each(['drop', '408', '429', '502', '503', '504'])('retries after %s', async (act) => {
    expect(await play({ acts: [act, '200'] })).toMatchObject({ kind: 'ok', seen: { length: 2 } });
  });

  test.each(['400', '401', '404', '409', '500'])('does not retry a %s', async (act) => {
    expect(await play({ acts: [act, '200'] })).toMatchObject({
      error: { status: +act },
      seen: { length: 1 },
    });
  });

  test('retries a body that stalls past the timeout', async () => {
    const { kind, seen } = await play({ acts: ['stall', '200'], client: { timeoutMs: 1000 } });
    expect(kind).toBe('ok');
    expect(seen.length).toBeGreaterThan(1);
  }, 30_000);

  test.each([
    [{ method: 'GET' }, {}, 4],
    [{ method: 'PUT' }, {}, 4],
    [{ method: 'DELETE' }, {}, 4],
    [{ method: 'POST' }, {}, 1],
    [{ method: 'PATCH' }, {}, 1],
    [{ method: 'POST' }, { idempotencyKey: '' }, 1],
    [{ method: 'POST' }, { idempotencyKey: 'k' }, 4],
    [{ method: 'POST', idempotent: true }, {}, 4],
  ])('tries %j with %j %i times', async (declared, call, length) => {
    expect(await play({ acts: ['503'], target: declared, call })).toMatchObject({
      error: { status: 503 },
      seen: { length },
    });
  });

  test.each(['json', 'file', 'form'])(
    'repeats the same bytes, key and request id for %s',
    async (send) => {
      const { seen } = await play({
        acts: ['503', '200'],
        target,
        send,
        call: { idempotencyKey: 'k' },
      });
      expect(seen[1]).toEqual(seen[0]);
      expect(seen[0].size).toBeGreaterThan(0);
      expect(seen[0].headers['x-request-id']).toMatch(/^[\da-f]{32}$/);
    },
  );

  test('gives each call its own request id, unless told otherwise', async () => {
    const id = async (options) =>
      (await play({ acts: ['200'], ...options })).seen[0].headers['x-request-id'];
    expect(await id()).not.toBe(await id());
    expect(await id({ call: { headers: { 'X-Request-Id': 'mine' } } })).toBe('mine');
    expect(await id({ client: { requestId: false } })).toBeUndefined();
  });

  test.each([
    ['60', 60_000, 1],
    ['Mon, 01 Jan 2001 00:02:00 GMT', 120_000, 1],
    ['Sun, 31 Dec 2000 00:00:00 GMT', 0, 4],
    ['-1', undefined, 4],
  ])('tells Retry-After %s, and fails now above the cap', async (value, ms, attempts) => {
    const { error, seen } = await play({ acts: [`after:${value}`] });
    expect([error.status, error.retryAfterMs, seen.length]).toEqual([429, ms, attempts]);
  });

  test('ends at the deadline, and starts no wait that would pass it', async () => {
    expect((await play({ acts: ['silence'], client: { deadlineMs: 100 } })).kind).toBe('timeout');
    expect((await play({ acts: ['after:9'], client: { deadlineMs: 8000 } })).error.status).toBe(
      429,
    );
  });

  test.each([
    ['204', { kind: 'ok', value: undefined }],
    ['html:200', { kind: 'invalid-response' }],
    ['html:502', { kind: 'status', error: { status: 502 } }],
  ])('reads %s', async (act, outcome) => {
    expect(await play({ acts: [act] })).toMatchObject(outcome);
  });

  test.each(['bytes:101', 'zipped:101', 'endless'])(
    'refuses %s with a limit of 100 bytes',
    async (act) => {
      const { error } = await play({ acts: [act], client: { maxResponseBytes: 100 } });
      expect(error).toMatchObject({
        kind: 'invalid-response',
        status: 200,
        issues: [{ message: expect.stringContaining('maxResponseBytes') }],
      });
    },
  );

  test('accepts a body of just the size that its endpoint allows', async () => {
    const limits = { client: { maxResponseBytes: 1 }, target: { maxResponseBytes: 3 } };
    expect((await play({ acts: ['bytes:3'], ...limits })).value).toBe(111);
  });

  test.each(['bytes', 'zipped'])('reports the progress of a download of %s', async (act) => {
    const { value, down } = await play({
      acts: [`${act}:5000000`],
      target: { responseType: 'blob' },
      progress: true,
    });
    expect(value).toEqual({ blobSize: 5e6 });
    expect(down[0].loaded).toBeLessThan(5e6);
    expect(down[0].total).toBe(act === 'bytes' ? 5e6 : undefined);
    expect(down.at(-1)).toEqual({ loaded: 5e6, total: 5e6 });
  });

  test.each(['file', 'form', 'json'])('reports the progress of an upload of %s', async (send) => {
    const {
      value,
      up,
      seen: [{ size, headers, start }],
    } = await play({ acts: ['bytes:1'], target, send, progress: true });
    expect(value).toBe(1);
    expect(up.at(-1)).toEqual({ loaded: size, total: size });
    expect(headers['content-length']).toBe(String(size));
    const boundary = start.slice(2, start.indexOf('\r'));
    const types = {
      file: 'image/png',
      json: 'application/json',
      form: `multipart/form-data; boundary=${boundary}`,
    };
    expect(headers['content-type']).toBe(types[send]);
  });

  test('sees a 401 to an upload', async () => {
    expect((await play({ acts: ['401'], target, send: 'file', progress: true })).error.status).toBe(
      401,
    );
  });

  const authorization = 'Bearer hunter2';
  test('keeps the token through a redirect within the origin', async () => {
    const { seen } = await play({
      acts: ['redirect:?act=200'],
      call: { headers: { authorization } },
    });
    expect(seen[1].headers.authorization).toBe(authorization);
  });

  const custom = { call: { headers: { 'x-api-key': 'hunter2' } } };
  test.each([
    ['a token', { call: { headers: { authorization } } }, 'ok', 1],
    ['a custom header', custom, 'invalid-response', 0],
    ['a password in a body', { target, send: 'json' }, 'invalid-response', 0],
    [
      'a password in a tracked body',
      { target, send: 'json', progress: true },
      'invalid-response',
      0,
    ],
    [
      'the header of an upload',
      { ...custom, target, send: 'file', progress: true },
      'invalid-response',
      0,
    ],
  ])('lets no redirect take %s to another origin', async (_, options, kind, arrivals) => {
    const other = await startUnrulyServer();
    onTestFinished(other.close);
    const outcome = await play({ acts: [`redirect:${other.url}/play/a?act=200`], ...options });
    const arrived = await (await fetch(`${other.url}/seen/a`)).json();
    expect([outcome.kind, arrived.length]).toEqual([kind, arrivals]);
    expect(JSON.stringify([arrived, outcome.error])).not.toContain('hunter2');
  });
}
