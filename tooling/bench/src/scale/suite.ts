// Defines, validates, starts and builds apps of growing size, each in a process of its own. Memory
// is the heap that one such app retains: manifests, graph and services.
import { spread, table } from '../figures.ts';
import { interleave } from '../interleave.ts';
import { runScript } from '../run-script.ts';
import type { Suite } from '../suite.ts';
import type { Growth } from './measure.ts';

const script = new URL('measure.ts', import.meta.url);
const sizes = ['250', '500', '1000', '2000'];

export const suite: Suite = async ({ rounds = 9 }) => {
  const results = await interleave(rounds, sizes, (size) => runScript<Growth>(script, size));
  const rows = sizes.map((size) => {
    const of = (field: keyof Growth) => results[size]!.map((growth) => growth[field]);
    return [
      size,
      spread(of('firstMs'), ' ms'),
      spread(of('repeatedMs'), ' ms'),
      spread(of('megabytes'), ' MB'),
    ];
  });
  return table(['Modules', 'First start', 'Repeated start', 'Memory'], rows);
};
