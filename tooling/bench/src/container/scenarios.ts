import assert from 'node:assert/strict';
import { median } from '../figures.ts';
import type { Contender } from './contender.ts';
import { instancesOf, planModules, planTree } from './plan.ts';
import type { Instance } from './distinct-classes.ts';
import type { Plan } from './plan.ts';

/** Nanoseconds for one operation: the median of 15 batches of about 20 ms, after as many unmeasured. */
async function timeBatches(run: (operations: number) => unknown): Promise<number> {
  const samples: number[] = [];
  let operations = 16;
  while (samples.length < 30) {
    const began = performance.now();
    await run(operations);
    const elapsed = performance.now() - began;
    if (elapsed < 15) operations *= 2;
    else samples.push((elapsed * 1e6) / operations);
  }
  return median(samples.slice(15));
}

/** Nanoseconds to declare, start and fully build the plan. */
async function timeStart(contender: Contender, plan: Plan): Promise<number> {
  const keys = plan.flatMap(({ exports }) => exports.map((service) => contender.keyOf(service)));
  const began = performance.now();
  const app = await contender.start(plan);
  const facades = keys.map((key) => app.get(key));
  const elapsed = performance.now() - began;
  assert.equal(instancesOf(facades).size, plan.length * 5);
  return elapsed * 1e6;
}

async function startTree(contender: Contender, lifetime: 'transient' | 'scoped') {
  const tree = await planTree(lifetime);
  return { app: await contender.start([tree]), key: contender.keyOf(tree.exports[0]!) };
}

/** Each returns nanoseconds for one operation, and asserts that the work was done. */
export const scenarios = {
  async 'Warm lookup'(contender) {
    const plan = await planModules(200, 'all');
    const app = await contender.start(plan);
    const services = plan.flatMap((module) => module.services);
    // 377 shares no factor with 1,000, so this visits every service, out of order.
    const keys = services.map((_, at) => contender.keyOf(services[(at * 377) % 1000]!));
    const expected = keys.map((key) => app.get(key));
    assert.equal(instancesOf(expected).size, 1000);
    return timeBatches((operations) => {
      for (let done = 0, at = 0; done < operations; done++, at = at === 999 ? 0 : at + 1) {
        if (app.get(keys[at]) !== expected[at]) assert.fail('A singleton was built twice.');
      }
    });
  },

  async 'Tree of 7 transients'(contender) {
    const { app, key } = await startTree(contender, 'transient');
    const last: Instance[] = [];
    const time = await timeBatches((operations) => {
      for (let done = 0; done < operations; done++) last[done & 1] = app.get(key);
    });
    assert.equal(instancesOf(last).size, 14);
    return time;
  },

  async 'Scope with 7 services'(contender) {
    const { app, key } = await startTree(contender, 'scoped');
    const last: Instance[] = [];
    const waits = app.inScope!(key) instanceof Promise;
    const time = await timeBatches(async (operations) => {
      for (let done = 0; done < operations; done++) {
        last[done & 1] = waits ? await app.inScope!(key) : (app.inScope!(key) as Instance);
      }
    });
    assert.equal(instancesOf(last).size, 14);
    return time;
  },

  async 'First start'(contender) {
    const plan = await planModules(200);
    globalThis.gc?.();
    return timeStart(contender, plan);
  },

  async 'Repeated start'(contender) {
    const plan = await planModules(200);
    const samples: number[] = [];
    for (const until = performance.now() + 1000; performance.now() < until || samples.length < 4;) {
      samples.push(await timeStart(contender, plan));
    }
    return median(samples.slice(samples.length / 2));
  },
} satisfies Record<string, (contender: Contender) => Promise<number>>;

export type ScenarioName = keyof typeof scenarios;
