// The shop's API, as real processes on a real PostgreSQL (with fsync off), all on loopback. For each
// size of catalogue, autocannon keeps eight connections busy for a second with one kind of request,
// on one instance or shared between two. A first round warms both and is not counted. Every reply is
// checked. The load, the instances and the database share this machine's cores, so a second
// instance can only help where one is idle.
import assert from 'node:assert/strict';
import { startPostgres, startShop } from '@mortise/test-server';
import { figure, median, spread, table } from '../figures.ts';
import { interleave } from '../interleave.ts';
import type { Suite } from '../suite.ts';
import { growCatalog } from './grow-catalog.ts';
import { load, type Load } from './load.ts';
import { scenariosFor } from './scenarios.ts';

export const suite: Suite = async ({ rounds = 3 }) =>
  table(
    [
      'Products',
      'Request',
      'One instance, requests/s',
      'p50 / p99, ms',
      'Two instances, requests/s',
      'p50 / p99, ms',
    ],
    [...(await measure(48, rounds)), ...(await measure(50_000, rounds))],
  );

async function measure(size: number, rounds: number): Promise<string[][]> {
  await using running = new AsyncDisposableStack();
  const postgres = running.adopt(await startPostgres(), (each) => each.stop());
  const startInstance = async (): Promise<string> =>
    running.adopt(await startShop({ databaseUrl: postgres.url }), (each) => each.stop()).url;
  const [first, second] = [await startInstance(), await startInstance()];
  await growCatalog(postgres, size);
  const listed = (await (await fetch(`${second}/api/products`)).json()) as { total: number };
  assert.equal(listed.total, size);

  const scenarios = Object.entries(await scenariosFor(first, postgres));
  for (const [, scenario] of scenarios) await load([first, second], scenario);

  const rows: string[][] = [];
  for (const [name, scenario] of scenarios) {
    const { one, two } = await interleave(rounds, ['one', 'two'], async (instances) => {
      // Otherwise carts grow from round to round.
      await postgres.query('truncate cart_lines');
      return load(instances === 'one' ? [first] : [first, second], scenario);
    });
    rows.push([figure(size), name, ...cells(one), ...cells(two)]);
  }
  return rows;
}

function cells(loads: readonly Load[]): string[] {
  const latency = (key: 'p50' | 'p99'): string => figure(median(loads.map((each) => each[key])));
  return [spread(loads.map(({ perSecond }) => perSecond)), `${latency('p50')} / ${latency('p99')}`];
}
