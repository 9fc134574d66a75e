import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mortise } from '../mortise.fixture.ts';
import { loneApp } from './twins.fixture.ts';

test("the README shows what the check really prints for the README's app", () => {
  const readme = readFileSync(new URL('../../../../README.md', import.meta.url), 'utf8');
  const files = [...readme.matchAll(/^```tsx? (\S+)\n([^]*?)^```/gm)].map(([, path, code]) => [
    path,
    code,
  ]);
  const [, shown] = /^```text\n([^]*?)^```/m.exec(readme)!;
  using workspace = loneApp();
  workspace.write(Object.fromEntries(files));

  expect(mortise(workspace.root, ['check']).stdout).toBe(
    `${shown}\n1 fault in 1 package, 2 files and the wiring of 1 app.\n`,
  );
});
