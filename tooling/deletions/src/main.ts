import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findDeletions } from './find-deletions.ts';
import type { Verdict } from './judge.ts';
import { pickSample } from './pick-sample.ts';
import { readOptions } from './read-options.ts';
import { describeDeletion, hasFailed, report } from './report.ts';
import { ScratchCopy } from './scratch-copy.ts';
import { tryDeletions } from './try-deletions.ts';

/** Gives the copies, builds and databases one folder, which goes even when the run is interrupted. */
function gatherTemporaryFiles(): void {
  const folder = mkdtempSync(join(tmpdir(), 'deletions-'));
  process.env.TMPDIR = folder;
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));
}

try {
  const { files, entry, sample, seed, lanes, list } = readOptions(process.argv.slice(2));
  gatherTemporaryFiles();
  using copy = new ScratchCopy();
  const matching = findDeletions(copy.root).filter(
    ({ file, what }) => files.some((part) => file.includes(part)) && what.includes(entry),
  );
  if (matching.length === 0) throw new Error('No deletion matches. --list shows them all.');
  const deletions = pickSample(matching, sample, seed);

  if (list) {
    console.log(deletions.map(describeDeletion).join('\n'));
  } else {
    let done = 0;
    const onVerdict = ({ outcome, deletion, details }: Verdict): void => {
      console.error(`${++done}/${deletions.length} ${outcome} ${describeDeletion(deletion)}`);
      if (details[0]) console.error(`      ${details[0]}`);
    };
    const verdicts = await tryDeletions(copy, deletions, { lanes, onVerdict });
    console.log(`\n${report(verdicts)}`);
    if (verdicts.some(hasFailed)) process.exitCode = 1;
  }
} catch (error) {
  console.error(error instanceof Error && !error.cause ? error.message : error);
  process.exitCode = 2;
}
