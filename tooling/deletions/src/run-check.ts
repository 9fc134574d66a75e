import { runNode } from './run-node.ts';
import type { ScratchCopy } from './scratch-copy.ts';

/** What the check found, each as `code: message`. */
export interface CheckResult {
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
}

interface Fault {
  readonly code: string;
  readonly severity: string;
  readonly message: string;
}

function withoutEntry(copy: ScratchCopy, app: string): [file: string, text: string] {
  const file = `${app}/package.json`;
  const manifest = JSON.parse(copy.read(file)) as { mortise: { entry?: string } };
  delete manifest.mortise.entry;
  return [file, JSON.stringify(manifest, undefined, 2)];
}

/** Runs the copy's own `mortise check`. To save time, the `skippedApps` lose their entry meanwhile. */
export async function runCheck(
  copy: ScratchCopy,
  skippedApps: readonly string[],
): Promise<CheckResult> {
  using _ = copy.change(new Map(skippedApps.map((app) => withoutEntry(copy, app))));
  const { stdout, stderr } = await runNode(['tooling/cli/bin/mortise.js', 'check', '--json'], {
    cwd: copy.root,
  });
  if (!stdout.startsWith('{')) throw new Error(`mortise check could not run.\n${stderr}`);
  const { faults } = JSON.parse(stdout) as { faults: Fault[] };
  const describe = ({ code, message }: Fault): string => `${code}: ${message.split('\n')[0]}`;
  return {
    errors: faults.filter(({ severity }) => severity === 'error').map(describe),
    warnings: faults.filter(({ severity }) => severity !== 'error').map(describe),
  };
}
