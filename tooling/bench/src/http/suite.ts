/**
 * What a call through `@mortise/http` costs over one through bare axios.
 *
 * Each client, in a process of its own, gets a small JSON product from a server on loopback, in
 * another: 1,500 calls to warm up and then 2,000, one after the other on a kept connection. The kit
 * has its defaults (request id, retry, timeout, size limit) and validates each response; axios does
 * none of that. The kit runs on axios's fetch adapter, which is the like-for-like row. The Node
 * adapter is what axios picks by itself there.
 */
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { ratios, spread, table } from '../figures.ts';
import { interleave } from '../interleave.ts';
import { runScript } from '../run-script.ts';
import type { Suite } from '../suite.ts';
import { clients, type ClientName } from './clients.ts';

const names = Object.keys(clients) as ClientName[];
const script = new URL('measure.ts', import.meta.url);

export const suite: Suite = async ({ rounds = 7 }) => {
  using server = fork(new URL('server.ts', import.meta.url));
  const [port] = (await once(server, 'message')) as [number];
  const results = await interleave(rounds, names, (name) =>
    runScript<{ time: number; cpu: number }>(script, name, `http://127.0.0.1:${port}`),
  );

  const timesOf = (name: ClientName): number[] => results[name].map(({ time }) => time);
  const kit = timesOf('@mortise/http');
  return table(
    ['Client', 'A call', 'CPU for a call', 'The kit adds', 'The kit takes'],
    names.map((name) => {
      const times = timesOf(name);
      const added = kit.map((time, round) => time - times[round]!);
      return [
        name,
        spread(times, ' µs'),
        spread(
          results[name].map(({ cpu }) => cpu),
          ' µs',
        ),
        ...(name === '@mortise/http'
          ? ['', '']
          : [spread(added, ' µs'), spread(ratios(kit, times), '×')]),
      ];
    }),
  );
};
