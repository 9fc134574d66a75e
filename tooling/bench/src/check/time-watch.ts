import { spawn } from 'node:child_process';
import { on } from 'node:events';
import { mortiseCheck } from './tools.ts';

/** For each edit, the milliseconds until `mortise check --watch` prints the text that the edit returns. */
export async function timeWatch(root: string, edits: readonly (() => string)[]): Promise<number[]> {
  const child = spawn(process.execPath, [...mortiseCheck(root), '--watch'], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const chunks = on(child.stdout.setEncoding('utf8'), 'data', { close: ['close'] });
  let printed = '';
  async function untilPrinted(text: string): Promise<void> {
    while (!printed.includes(text)) {
      const { done, value } = await chunks.next();
      if (done) throw new Error(`The watch ended before it printed ${text}:\n${printed}`);
      printed += String(value);
    }
    printed = printed.slice(printed.indexOf(text) + text.length);
  }

  try {
    const times: number[] = [];
    for (const edit of edits) {
      await untilPrinted('Watching for changes');
      const start = performance.now();
      await untilPrinted(edit());
      times.push(performance.now() - start);
    }
    return times;
  } finally {
    child.kill();
  }
}
