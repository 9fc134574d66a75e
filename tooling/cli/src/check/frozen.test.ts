// A baseline that the first release wrote must go on excusing the same faults. It names a wiring
// fault by the first line of its message, so the faults that it could name keep that line. If this fails,
// mend the code: the file in `frozen` stands for users' baselines, and is never edited.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { faultyApp, mortise } from '../mortise.fixture.ts';

test('a baseline of version 1 excuses each of its faults, and has no stale entry', () => {
  using workspace = faultyApp();
  workspace.addPackage('a', 'data', ['b', 'd-cart']);
  workspace.addPackage('b', 'feature', ['a']);
  workspace.write({
    'packages/a/src/index.ts': "import '@sample/b';\nimport(name);",
    'packages/a/src/größe.tsx': '',
    'packages/b/src/index.ts': "import '@sample/a';\nimport './gone.ts';",
  });
  const baseline = readFileSync(new URL('frozen/baseline-1.json', import.meta.url), 'utf8');
  workspace.write({ 'mortise-baseline.json': baseline });

  expect(JSON.parse(mortise(workspace.root, ['check', '--json']).stdout)).toMatchObject({
    passed: true,
    excused: JSON.parse(baseline).faults.length,
  });
});
