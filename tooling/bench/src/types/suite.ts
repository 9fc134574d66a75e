// The installed tsc checks a generated app of 200 modules and one of 1,000, against core's
// published declarations. Each module has five services, two intents and up to three imports, with
// one chain of imports through them all, and the app maps every intent. A run is timed as a whole
// process, and must report just the two planted mistakes.
import assert from 'node:assert/strict';
import { binOf, runTool } from '../run-tool.ts';
import { ScratchFolder } from '../scratch-folder.ts';
import { figure, ratios, spread, table } from '../figures.ts';
import { interleave } from '../interleave.ts';
import type { Suite } from '../suite.ts';
import { sampleModules } from './sample-modules.ts';

const sizes = ['200', '1000'] as const;

const compilerOptions = {
  target: 'es2023',
  lib: ['es2024', 'esnext.disposable', 'webworker'],
  types: [],
  module: 'preserve',
  allowImportingTsExtensions: true,
  noEmit: true,
  skipLibCheck: true,
  strict: true,
};

export const suite: Suite = async ({ rounds = 3 }) => {
  using folder = new ScratchFolder();
  folder.install('packages/core');
  for (const size of sizes) {
    folder.write({ [`${size}/tsconfig.json`]: { compilerOptions } });
    for (const [file, text] of Object.entries(sampleModules(Number(size))))
      folder.write({ [`${size}/${file}`]: text });
  }

  const runs = await interleave(rounds, sizes, async (size) => {
    const flags = ['--project', size, '--pretty', 'false', '--extendedDiagnostics'];
    const { seconds, output } = runTool(folder.root, [binOf('typescript', 'tsc'), ...flags]);
    const faulty = [...output.matchAll(/^\d+\/(\S+)\(\d+,\d+\): error/gm)].map(([, file]) => file);
    assert.deepEqual(faulty, ['app.ts', 'mistake.ts'], output.slice(0, 2000));
    assert.match(output, /'misspelt' does not exist on type 'string'/);
    return { seconds, instantiations: Number(/Instantiations:\s+(\d+)/.exec(output)?.[1]) };
  });

  const timesOf = (size: (typeof sizes)[number]) => runs[size].map(({ seconds }) => seconds);
  const [few, many] = [runs[200][0]!.instantiations, runs[1000][0]!.instantiations];
  return table(
    ['', '200 modules', '1,000 modules', 'Ratio'],
    [
      [
        'Time',
        ...sizes.map((size) => spread(timesOf(size), ' s')),
        spread(ratios(timesOf('1000'), timesOf('200')), '×'),
      ],
      ['Type instantiations', figure(few), figure(many), `${figure(many / few)}×`],
    ],
  );
};
