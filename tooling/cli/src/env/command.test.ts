import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { preset } from '../mortise.fixture.ts';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';

function workspaceWith(files) {
  const workspace = new ScratchWorkspace();
  onTestFinished(() => workspace[Symbol.dispose]());
  for (const app of ['web', 'api']) workspace.addPackage(app, 'app');
  workspace.write(files);
  const { root } = workspace;
  const use = (...args) => {
    const command = [join(import.meta.dirname, '../main.ts'), 'env', 'use', ...args];
    const { status, stdout, stderr } = spawnSync(process.execPath, command, {
      cwd: root,
      encoding: 'utf8',
    });
    return `${status} ${stdout}${stderr}`;
  };
  const envFiles = (folder = '.') =>
    Object.fromEntries(
      readdirSync(join(root, folder))
        .filter((file) => file.startsWith('.env'))
        .map((file) => [file, readFileSync(join(root, folder, file), 'latin1')]),
    );
  return { workspace, use, envFiles };
}

const named = { '.env.staging': 'A=staging\r\n', '.env.live': 'A=live\n' };

it('switches, and keeps each edited .env, byte for byte and for its owner alone', () => {
  const { workspace, use, envFiles } = workspaceWith({
    ...named,
    '.env': Buffer.from('A=caf\xe9', 'latin1'),
  });
  expect(use('staging')).toMatch(/^0 .*kept as \.env\.backup-1/);
  expect(use('live')).not.toContain('backup');
  workspace.write({ '.env': 'A=edited' });
  use('live');
  expect(envFiles()).toEqual({
    ...named,
    '.env': 'A=live\n',
    '.env.backup-1': 'A=caf\xe9',
    '.env.backup-2': 'A=edited',
  });
  expect(statSync(join(workspace.root, '.env.backup-2')).mode & 0o777).toBe(0o600);
});

it('does not write through a .env that is a link', () => {
  const { workspace, use, envFiles } = workspaceWith(named);
  workspace.link('.env', '.env.live');
  use('staging');
  expect(envFiles()).toEqual({ ...named, '.env': named['.env.staging'] });
});

it.each([
  [['staging', '--dry-run'], /^0 .*would be kept/],
  [['../staging'], /^1 There is no .*\n {2}live\n {2}staging/],
  [[], /^1 Which env file\?/],
  [['staging', '--froce'], /^1 Unknown argument --froce/],
  [['staging', '--app', 'nothing'], /^1 "nothing" is not one of the apps/],
])('changes nothing for %j', (args, output) => {
  const { use, envFiles } = workspaceWith({ ...named, '.env': 'A=mine' });
  expect(use(...args)).toMatch(output);
  expect(envFiles()).toEqual({ ...named, '.env': 'A=mine' });
});

it('asks which app when several have the file', () => {
  const { use, envFiles } = workspaceWith({
    'packages/web/.env.live': 'web',
    'packages/api/.env.live': 'api',
  });
  expect(use('live')).toMatch(/^1 Which folder.*\nName one with --app/s);
  use('live', '--app', 'web');
  expect([envFiles('packages/web')['.env'], envFiles('packages/api')['.env']]).toEqual([
    'web',
    undefined,
  ]);
});

it('knows the apps whose role comes from the preset, and does not guess between two', () => {
  const { use, envFiles } = workspaceWith({
    '.dependency-cruiser.js': `${preset} export default defineBoundaries({ roles: { app: ['*/shop'] } });`,
    'pnpm-workspace.yaml': 'packages: [packages/*, eu/*, us/*]',
    'eu/shop/package.json': '{}',
    'eu/shop/.env.live': 'eu',
    'us/shop/package.json': '{}',
    'us/shop/.env.live': 'us',
  });
  expect(use('live', '--app', 'shop')).toMatch(/^1 Which app\?/);
  use('live', '--app', 'us/shop');
  expect([envFiles('eu/shop')['.env'], envFiles('us/shop')['.env']]).toEqual([undefined, 'us']);
});
