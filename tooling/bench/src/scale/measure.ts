import assert from 'node:assert/strict';
import { startLargeApp } from './start-large-app.ts';

export interface Growth {
  readonly firstMs: number;
  readonly repeatedMs: number;
  readonly megabytes: number;
}

const size = Number(process.argv[2]);

/** The mean, so that every size pays its share of garbage collection. */
async function timeStarts(runs: number): Promise<number> {
  const began = performance.now();
  for (let run = 0; run < runs; run++) await startLargeApp(size);
  return (performance.now() - began) / runs;
}

function heapUsed(): number {
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

const firstMs = await timeStarts(1);
await timeStarts(8000 / size);
const repeatedMs = await timeStarts(16_000 / size);

// Five apps are held at once, which dwarfs whatever else the heap does meanwhile.
const before = heapUsed();
const apps: unknown[] = [];
while (apps.length < 5) apps.push(await startLargeApp(size));
const megabytes = (heapUsed() - before) / 5 / 1e6;
assert.equal(new Set(apps).size, 5);

console.log(JSON.stringify({ firstMs, repeatedMs, megabytes } satisfies Growth));
