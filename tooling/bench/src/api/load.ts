import assert from 'node:assert/strict';
import autocannon from 'autocannon';

/** One kind of request. */
export interface Scenario {
  /** The path and the body of the nth request. One with a body is a POST. */
  request(n: number): { path: string; body?: object };
  /** Every reply must hold this. */
  readonly expected: string;
}

export interface Load {
  readonly perSecond: number;
  readonly p50: number;
  readonly p99: number;
}

const connections = 8;

/** Keeps the connections busy for a second, shared evenly among `origins`. Any wrong reply throws. */
export async function load(origins: readonly string[], scenario: Scenario): Promise<Load> {
  let sent = 0;
  // autocannon's own histogram rounds to whole milliseconds.
  const times: number[] = [];
  const start = performance.now();
  let end = start;

  const results = await Promise.all(
    origins.map((url) =>
      autocannon({
        url,
        connections: connections / origins.length,
        duration: 1,
        sampleInt: 100,
        maxOverallRequests: 20_000,
        headers: { 'content-type': 'application/json' },
        requests: [
          {
            setupRequest(defaults) {
              const { path, body } = scenario.request(sent++);
              const sending = body && { method: 'POST' as const, body: JSON.stringify(body) };
              return { ...defaults, path: `/api${path}`, ...sending };
            },
          },
        ],
        verifyBody: (body) => String(body).includes(scenario.expected),
        setupClient: (client) =>
          void client.on('response', (_status, _bytes, time) => {
            times.push(time);
            end = performance.now();
          }),
      }),
    ),
  );

  const failures = results.reduce((sum, r) => sum + r.errors + r.non2xx + r.mismatches, 0);
  assert.equal(failures, 0, `${failures} requests like ${scenario.request(0).path} failed.`);
  assert.ok(times.length > 0, `${scenario.request(0).path} got no reply within a second.`);
  times.sort((a, b) => a - b);
  const percentile = (share: number): number => times[Math.floor(times.length * share)]!;
  return {
    perSecond: (times.length * 1000) / (end - start),
    p50: percentile(0.5),
    p99: percentile(0.99),
  };
}
