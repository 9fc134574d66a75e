import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Prettier from 'prettier';
import type { Plan } from './plan.ts';

/**
 * Formats a plan with the workspace's own Prettier, if it has one. A file that was not formatted
 * before is laid out as its author wants it, and is left so.
 */
export async function formatPlan(plan: Plan): Promise<void> {
  for (const { path, before, after } of plan.changes) {
    if (!before || !after) continue;
    const original = before.bytes.toString();
    const tidy = (text: string): Promise<string> =>
      format(plan.root, path, text, { endOfLine: 'auto' });
    if ((await tidy(original)) !== original) continue;
    const formatted = await tidy(plan.read(path));
    plan.edit(path, () => formatted);
  }
}

/** A file's text as the workspace's Prettier would have it. */
export async function format(
  root: string,
  path: string,
  text: string,
  overrides: Prettier.Options = {},
): Promise<string> {
  const prettier = findPrettier(root);
  if (!prettier) return text;
  const filepath = join(root, path);
  const options = await prettier.resolveConfig(filepath, { editorconfig: true });
  return prettier.format(text, { ...options, ...overrides, filepath });
}

function findPrettier(root: string): typeof Prettier | undefined {
  try {
    return createRequire(join(root, 'package.json'))(join(root, 'node_modules/prettier'));
  } catch {
    return undefined;
  }
}
