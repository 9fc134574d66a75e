import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { binOf, runTool } from '../run-tool.ts';

export const mortiseCheck = (root: string): string[] => [
  binOf('@mortise/cli', 'mortise', root),
  'check',
];

/** Each checks the workspace, and gives the seconds that it took. `added` is an import that is at fault. */
export const tools = {
  mortise(root: string, added?: string): number {
    // Node keeps its compile cache in the temporary folder, and a cold run must not have that either.
    const temporary = join(root, 'node_modules/.cache');
    const command = [...mortiseCheck(root), '--json'];
    const { seconds, output } = runTool(root, command, { TMPDIR: temporary, TEMP: temporary });
    const codes = [...output.matchAll(/"code": "(.*)"/g)].map(([, code]) => code);
    const planted = new Set(['no-feature-to-feature', 'service-out-of-sight']);
    if (added) assert.ok(output.includes(added), output);
    else assert.deepEqual(new Set(codes), planted, output);
    return seconds;
  },
  'dependency-cruiser'(root: string): number {
    const command = [binOf('dependency-cruiser', 'depcruise'), '.', '--output-type', 'err-long'];
    const { seconds, status, output } = runTool(root, command);
    assert.match(output, /error no-feature-to-feature: packages\/f-0\/src\/part-7/);
    assert.equal(status, 1, output);
    return seconds;
  },
  'turbo boundaries'(root: string, added?: string): number {
    const { seconds, output } = runTool(root, [binOf('turbo'), 'boundaries'], {
      TURBO_TELEMETRY_DISABLED: '1',
      TURBO_NO_UPDATE_NOTIFIER: '1',
    });
    assert.match(output, /@sample\/f-1/);
    assert.match(output, /Checked 400[01] files in 200 packages/);
    assert.ok(output.includes(added ? '2 issues' : '1 issue'), output);
    return seconds;
  },
};

/** The most memory, in MB, that a check and the processes that it starts hold together. */
export async function peakMemory(root: string): Promise<number> {
  const child = spawn(process.execPath, [...mortiseCheck(root), '--no-cache'], {
    cwd: root,
    stdio: 'ignore',
  });
  const closed = once(child, 'close');
  let peak = 0;
  while (child.exitCode === null && child.signalCode === null) {
    const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
    const rows = stdout.split('\n').map((row) => row.trim().split(/\s+/).map(Number));
    const own = rows.filter(([pid, parent]) => pid === child.pid || parent === child.pid);
    peak = Math.max(
      peak,
      own.reduce((sum, [, , kilobytes = 0]) => sum + kilobytes, 0),
    );
  }
  await closed;
  return peak / 1024;
}
