import type { Deletion } from './find-deletions.ts';
import { Judge, type Verdict } from './judge.ts';
import { Oracle } from './oracle/oracle.ts';
import { ScratchCopy } from './scratch-copy.ts';
import { Workspace } from './workspace.ts';

interface TryOptions {
  /** How many deletions are tried at a time, each in a copy of its own. */
  readonly lanes?: number;
  readonly onVerdict?: (verdict: Verdict) => void;
}

/** Judges deletions that were found in `copy`. The verdicts are in the same order. */
export async function tryDeletions(
  copy: ScratchCopy,
  deletions: readonly Deletion[],
  { lanes = 1, onVerdict }: TryOptions = {},
): Promise<Verdict[]> {
  await using stack = new AsyncDisposableStack();
  const others = Array.from({ length: lanes - 1 }, () => stack.use(new ScratchCopy(copy.root)));
  const judge = new Judge(new Workspace(copy.root), stack.use(new Oracle()));
  const waiting = [...deletions.entries()];
  const verdicts: Verdict[] = [];

  async function work(lane: ScratchCopy): Promise<void> {
    try {
      for (let next = waiting.shift(); next; next = waiting.shift()) {
        const [index, deletion] = next;
        verdicts[index] = await judge.judge(lane, deletion);
        onVerdict?.(verdicts[index]);
      }
    } finally {
      waiting.length = 0;
    }
  }

  // When one lane fails, the others finish what they hold before their copies go.
  const running = [copy, ...others].map(work);
  await Promise.allSettled(running);
  await Promise.all(running);
  return verdicts;
}
