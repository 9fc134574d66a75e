import { runNode } from './run-node.ts';
import type { ScratchCopy } from './scratch-copy.ts';
import { isTestFile } from './workspace.ts';

/** Errors about something unused. Whoever deletes an entry deletes its import too. */
const unusedCodes = new Set([6133, 6138, 6192, 6196, 6198, 6199, 6205]);

/** The errors in the shipped files of the first of these packages that has any. */
export async function runCompiler(
  copy: ScratchCopy,
  folders: readonly string[],
): Promise<string[]> {
  for (const folder of folders) {
    const { code, stdout, stderr } = await runNode(
      ['node_modules/typescript/bin/tsc', '--project', folder, '--pretty', 'false'],
      { cwd: copy.root },
    );
    const all = [...stdout.matchAll(/^(\S+)\(\d+,\d+\): error TS(\d+).*/gm)];
    if (code !== 0 && all.length === 0) {
      throw new Error(`The compiler could not run on ${folder}.\n${stdout}${stderr}`);
    }
    const errors = all.filter(([, file, id]) => !isTestFile(file!) && !unusedCodes.has(Number(id)));
    if (errors.length > 0) return errors.map(([line]) => line);
  }
  return [];
}
