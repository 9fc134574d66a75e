import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { bin, faultyApp, mortise } from '../mortise.fixture.ts';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';

function watch(workspace: ScratchWorkspace, ...args: string[]) {
  const child = spawn(
    process.execPath,
    ['--conditions=@mortise/source', bin, 'check', '--watch', ...args],
    {
      cwd: workspace.root,
      env: { ...process.env, NO_COLOR: '1' },
    },
  );
  const closed = once(child, 'close');
  onTestFinished(async () => {
    child.kill();
    await closed;
    workspace[Symbol.dispose]();
  });
  const printed = { out: '', errors: '' };
  child.stdout.on('data', (text) => (printed.out += text));
  child.stderr.on('data', (text) => (printed.errors += text));
  return printed;
}

test('it follows edits, files and folders that come and go, and changed settings', async () => {
  const app = ScratchWorkspace.loneApp({ 'src/main.ts': '', 'src/modules/f-a/index.ts': '' });
  const printed = watch(app, '--json');
  const expectFaults = (...faults: string[]) =>
    expect
      .poll(
        () =>
          JSON.parse(printed.out.split('\n').at(-2) ?? '{}').faults?.map(
            ({ code, file }) => `${code} ${file}`,
          ),
        { timeout: 60_000 },
      )
      .toEqual(faults);
  await expectFaults();

  app.write({ 'src/main.ts': "import '@/late';" });
  await expectFaults('no-unresolved src/main.ts');
  app.write({
    'src/late.ts': '',
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
  });
  await expectFaults();

  app.write({ 'src/modules/f-b/deep/page.ts': "import '@/modules/f-a';" });
  await expectFaults('no-feature-to-feature src/modules/f-b/deep/page.ts');
  // As an editor saves.
  app.write({ 'src/modules/f-b/deep/draft': "import './gone';" });
  renameSync(
    join(app.root, 'src/modules/f-b/deep/draft'),
    join(app.root, 'src/modules/f-b/deep/page.ts'),
  );
  await expectFaults('no-unresolved src/modules/f-b/deep/page.ts');

  // As a change of branch does.
  app.delete('src/modules/f-b');
  app.write({ 'src/modules/f-b/deep/page.ts': '' });
  await expectFaults();
  app.write({ 'src/modules/f-b/deep/page.ts': 'import(name);' });
  await expectFaults('computed-import src/modules/f-b/deep/page.ts');

  app.write({ 'package.json': '{ "name": ' });
  await expect.poll(() => printed.errors).toContain('package.json');
  app.write({ 'package.json': '{}', '.gitignore': 'f-b' });
  await expectFaults();
  app.delete('src/late.ts');
  await expectFaults('no-unresolved src/main.ts');
});

test('import faults come first, and the wiring of the apps follows', async () => {
  const printed = watch(faultyApp());
  await expect.poll(() => printed.out, { timeout: 60_000 }).toContain('Watching for changes');
  expect(printed.out).toMatch(/no-undeclared-package.*missing-provider.*11 faults/s);
  expect(printed.out.match(/error no-undeclared-package/g)).toHaveLength(1);
});

test('it refuses to write a baseline, and ends if it cannot start', () => {
  using workspace = new ScratchWorkspace();
  workspace.addPackage('a', undefined);
  expect(mortise(workspace.root, ['check', '--watch', '--update-baseline']).stderr).toContain(
    'does not write',
  );
  expect(mortise(workspace.root, ['check', '--watch'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('declares no role'),
  });
});
