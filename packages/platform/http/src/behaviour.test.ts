import { err, ok } from '@mortise/core';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { testBehaviour } from './behaviour.fixture.ts';
import { Connectivity, createHttpClient, endpoint } from './index.ts';
import { play } from './play.fixture.ts';
import { startUnrulyServer } from './unruly-server.fixture.ts';

const { url: baseUrl, close } = await startUnrulyServer();
afterAll(close);
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

testBehaviour((options) => play({ baseUrl, ...options }));

test('reports an upload before it is complete', async () => {
  const body = new Blob(Array.from({ length: 50 }, () => new Uint8Array(1e4)));
  const { up } = await play({
    baseUrl,
    acts: ['200'],
    target: { method: 'PUT' },
    call: { body },
    progress: true,
  });
  expect(up[0].loaded).toBeLessThan(body.size);
});

test('rejects with what a progress listener throws', async () => {
  const call = { onDownloadProgress: () => JSON.parse('bug') };
  await expect(play({ baseUrl, acts: ['bytes:1'], call })).rejects.toThrow(SyntaxError);
});

describe('back-off', () => {
  /** Calls the real server on a clock that moves only when the test says so. */
  function begin(path, options) {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const timers = vi.spyOn(globalThis, 'setTimeout');
    const cleared = vi.spyOn(globalThis, 'clearTimeout');
    let attempt = Promise.withResolvers();
    const onAttempt = () => setImmediate(() => attempt.resolve());
    const http = createHttpClient({ baseUrl, onAttempt, ...options });
    const result = http.call(endpoint({ method: 'GET', path }));
    async function nextWait() {
      await attempt.promise;
      attempt = Promise.withResolvers();
      return timers.mock.calls.findLast(([callback]) => callback.name === 'end')[1];
    }
    return { http, result, nextWait, timers, cleared };
  }

  test('doubles up to the cap, with jitter', async () => {
    vi.spyOn(Math, 'random').mockReturnValueOnce(0).mockReturnValue(0.5);
    const { result, nextWait } = begin('/play/doubles?act=503', { retry: { maxDelayMs: 1000 } });
    for (const ms of [300, 450, 750]) {
      expect(await nextWait()).toBe(ms);
      vi.advanceTimersByTime(ms);
    }
    expect((await result).error.status).toBe(503);
  });

  test.each(['2', 'Mon, 01 Jan 2001 00:00:02 GMT'])('waits for Retry-After %s', async (value) => {
    const { result, nextWait } = begin(`/play/wait${value.length}?act=after:${value}&act=200`);
    expect(await nextWait()).toBe(2000);
    vi.advanceTimersByTime(2000);
    expect(await result).toEqual(ok(undefined));
  });

  test('ends at once when cancelled, and leaves no timer', async () => {
    const { http, result, nextWait, timers, cleared } = begin('/play/cancel?act=503', {
      deadlineMs: 60_000,
    });
    const ours = [await nextWait(), 30_000, 60_000];
    http.close();
    expect(await result).toEqual(err(expect.objectContaining({ kind: 'cancelled' })));
    for (const ms of ours) {
      const index = timers.mock.calls.findIndex(([, delay]) => delay === ms);
      expect(cleared.mock.calls.flat()).toContain(timers.mock.results[index].value);
    }
  });
});

describe('connectivity', () => {
  test('sends nothing while being offline is simulated', async () => {
    const connectivity = new Connectivity(baseUrl);
    const states = [];
    const stop = connectivity.isOnline.subscribe((online) => states.push(online));
    const options = { baseUrl, acts: ['200'], client: { connectivity } };
    connectivity.simulateOffline(true);
    expect(await play(options)).toMatchObject({ kind: 'offline', seen: [] });
    connectivity.simulateOffline(false);
    expect((await play(options)).kind).toBe('ok');
    stop();
    expect(states).toEqual([true, false, true]);
  });

  test('recovers by itself while the device is stuck at offline, and probes only if watched', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    vi.stubGlobal('navigator', { onLine: false });
    const connectivity = new Connectivity(`${baseUrl}/play/probe?act=drop&act=404`);
    const becomes = (wanted) =>
      new Promise((resolve) =>
        stops.push(connectivity.isOnline.subscribe((online) => online === wanted && resolve())),
      );
    const stops = [];
    await becomes(false);
    vi.advanceTimersByTime(5000);
    await becomes(true);
    connectivity.report(false);
    expect(vi.getTimerCount()).toBe(1);
    for (const stop of stops) stop();
    expect(vi.getTimerCount()).toBe(0);
  });
});
