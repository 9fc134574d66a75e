import { globSync } from 'node:fs';
import { availableParallelism, cpus, platform, totalmem } from 'node:os';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import type { Suite } from './suite.ts';

/** Each folder that holds a `suite.ts` is a benchmark. */
const suites = globSync('*/suite.ts', { cwd: import.meta.dirname })
  .map(dirname)
  .sort();

function refuse(reason: string): never {
  console.error(`${reason}\nUsage: pnpm bench [${suites.join('|')}]… [--rounds N]`);
  process.exit(1);
}

function readArguments(): { names: string[]; rounds: number | undefined } {
  try {
    const { positionals, values } = parseArgs({
      allowPositionals: true,
      options: { rounds: { type: 'string' } },
    });
    const unknown = positionals.find((name) => !suites.includes(name));
    if (unknown !== undefined) refuse(`There is no benchmark named ${unknown}.`);
    const rounds = values.rounds === undefined ? undefined : Number(values.rounds);
    if (rounds !== undefined && !(Number.isInteger(rounds) && rounds > 0)) {
      refuse(`--rounds takes a whole number above zero, not ${values.rounds}.`);
    }
    return { names: positionals.length > 0 ? positionals : suites, rounds };
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { names, rounds } = readArguments();
const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory} GiB, ${platform()}, Node ${process.versions.node}`,
);
for (const name of names) {
  const { suite } = (await import(`./${name}/suite.ts`)) as { suite: Suite };
  console.log(`\n## ${name}\n\n${await suite({ rounds })}`);
}
