// Each library runs each scenario in a process of its own, once in every round. A ratio is the
// peer's time over Mortise's within one round, so above 1× Mortise is the faster.
import { median, ratios, spread, table } from '../figures.ts';
import { interleave } from '../interleave.ts';
import { runScript } from '../run-script.ts';
import type { Suite } from '../suite.ts';
import { contenders } from './contenders.ts';
import type { ContenderName } from './contenders.ts';
import { scenarios } from './scenarios.ts';

const script = new URL('measure.ts', import.meta.url);
const libraries = Object.keys(contenders) as ContenderName[];

async function column(scenario: string, rounds: number): Promise<string[]> {
  const isStart = scenario.endsWith('start');
  const entered = libraries.filter((name) => isStart || name !== 'NestJS');
  const times = await interleave(rounds, entered, (name) =>
    runScript<number>(script, scenario, name),
  );
  const peers = entered.filter((name) => name !== 'Mortise');
  const [fastest] = peers.toSorted((a, b) => median(times[a]) - median(times[b]));
  const shown = (ns: number[]) =>
    isStart
      ? spread(
          ns.map((time) => time / 1e6),
          ' ms',
        )
      : spread(ns, ' ns');
  return [
    ...libraries.map((name) => (entered.includes(name) ? shown(times[name]) : '')),
    spread(ratios(times[fastest!], times.Mortise), '×'),
  ];
}

export const suite: Suite = async ({ rounds = 9 }) => {
  const columns: string[][] = [[...libraries, 'Speed against the fastest peer']];
  for (const scenario of Object.keys(scenarios)) columns.push(await column(scenario, rounds));
  const rows = columns[0]!.map((_, row) => columns.map((cells) => cells[row]!));
  return table(['', ...Object.keys(scenarios)], rows);
};
