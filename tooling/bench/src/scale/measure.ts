import assert from 'node:assert/strict';
import { mortise } from '../container/contenders/mortise.ts';
import { planModules } from '../container/plan.ts';
import { timeStart } from '../container/scenarios.ts';
import { median } from '../figures.ts';

export interface Growth {
  readonly firstMs: number;
  readonly repeatedMs: number;
  readonly kilobytes: number;
}

function heapUsed(): number {
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

const plan = await planModules(Number(process.argv[2]));
const [first] = await timeStart(mortise, plan);
const repeated: number[] = [];
for (let run = 0; run < 60; run++) repeated.push((await timeStart(mortise, plan))[0]);

// Ten apps are held at once, which dwarfs whatever else the heap does meanwhile.
const before = heapUsed();
const apps: unknown[] = [];
while (apps.length < 10) apps.push((await timeStart(mortise, plan))[1]);
const kilobytes = (heapUsed() - before) / apps.length / 1000;
assert.equal(new Set(apps).size, 10);

const growth: Growth = {
  firstMs: first / 1e6,
  repeatedMs: median(repeated.slice(30)) / 1e6,
  kilobytes,
};
console.log(JSON.stringify(growth));
