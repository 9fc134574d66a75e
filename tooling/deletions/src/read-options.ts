import { parseArgs } from 'node:util';

const usage =
  'Usage: pnpm deletions [--file TEXT]… [--entry TEXT] [--sample N] [--seed TEXT] [--lanes N] [--list]';

interface Options {
  /** A deletion's path must hold one of these. */
  readonly files: readonly string[];
  /** Its list and entry must hold this. */
  readonly entry: string;
  readonly sample: number;
  readonly seed: string;
  readonly lanes: number;
  readonly list: boolean;
}

function count(flag: string, text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new Error(`--${flag} takes a whole number above zero, not "${text}".`);
}

export function readOptions(args: string[]): Options {
  try {
    const { values } = parseArgs({
      args,
      options: {
        file: { type: 'string', multiple: true, default: [''] },
        entry: { type: 'string', default: '' },
        sample: { type: 'string' },
        seed: { type: 'string', default: '1' },
        lanes: { type: 'string', default: '1' },
        list: { type: 'boolean', default: false },
      },
    });
    const { file: files, entry, seed, list } = values;
    const sample = values.sample === undefined ? Infinity : count('sample', values.sample);
    return { files, entry, sample, seed, lanes: count('lanes', values.lanes), list };
  } catch (error) {
    throw new Error(`${(error as Error).message}\n${usage}`);
  }
}
