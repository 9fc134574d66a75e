import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '@mortise/packaging';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { applyPlan } from './apply-plan.ts';
import { chooseModule } from './choose.ts';
import { Dialogue } from './dialogue.ts';
import { isCode, Source } from './edits/source.ts';
import { namesOf } from './names.ts';
import { planCreate } from './plan-create.ts';
import { Plan } from './plan.ts';
import { Project } from './project.ts';
import { renderTemplate } from './render-template.ts';
import { entry, SampleProject } from './sample-project.fixture.ts';

const folder = 'apps/web/src/modules';

async function expectRefusal(project, attempt, message) {
  const before = project.snapshot();
  await expect(attempt()).rejects.toThrow(message);
  expect(project.snapshot()).toEqual(before);
}

describe('add', () => {
  it.each(['', 'Gift Cards', '../up', 'a/b', 'café', 'a--b', "it's", 'x'.repeat(41)])(
    'refuses the name %j',
    (name) => expect(() => namesOf('feature', name)).toThrow(/cannot name a module.*as in [a-z]/),
  );

  it.each(['3d-viewer', 'class', 'router', 'define'])('writes valid code for %s', async (name) => {
    using project = new SampleProject();
    await project.add('feature', name);
    await project.add('data', name, true);
    for (const [path, text] of Object.entries(project.snapshot()))
      if (isCode(path)) expect(() => new Source(path, text)).not.toThrow();
    expect(project.read(`packages/features/f-${name}/src/module.ts`)).not.toContain(
      'const routerModule',
    );
  });

  it.each([
    [{ 'packages/features/f-notes/todo.txt': 'Mine' }, 'packages/features/f-notes exists'],
    [{ [`${folder}/f-notes/index.ts`]: '' }, `${folder}/f-notes exists`],
    [{ 'apps/web/src/a.ts': "\ndefineRoute({ path: '/notes' })" }, /a.ts:2 .* path \/notes/],
    [{ 'apps/web/src/a.ts': "defineModule({ name: 'f-notes' })" }, /a.ts:1 .* name f-notes/],
    [{ [entry]: 'let notesModule, modules = [];' }, 'has a notesModule already'],
    [{ [entry]: '\nexport const modules = [a;' }, `Cannot parse ${entry}:2`],
    [{ [entry]: 'export const modules = list();' }, 'has no `const modules = […]`'],
    [{ [entry]: Buffer.from('const modules = []; // é', 'latin1') }, 'Save it as UTF-8'],
    [{ 'apps/web/package.json': '{ "name": ' }, /Cannot read .*package.json/],
    [{ 'pnpm-workspace.yaml': 'packages: [apps/*]' }, 'Add packages/features/*'],
  ])('changes nothing on a clash or a bad file (%#)', async (files, message) => {
    using project = new SampleProject(files);
    await expectRefusal(project, () => project.add('feature', 'notes'), message);
  });
});

describe('remove', () => {
  it.each([
    ['feature', 'package'],
    ['feature', 'folder'],
    ['feature', 'extracted folder'],
    ['data', 'package'],
    ['data', 'folder'],
    ['data', 'extracted folder'],
  ])('undoes the adding of a %s %s exactly', async (kind, form) => {
    using project = new SampleProject();
    const [before, id] = [project.snapshot(), `${kind[0]}-notes`];
    await project.add(kind, 'notes', form !== 'package');
    if (form === 'extracted folder') await project.extract(id);
    expect(project.read(entry)).toMatch(/\[a, notes(Data)?Module\]/);
    await project.remove(id);
    expect(project.snapshot()).toEqual(before);
  });

  it('keeps a dependency until the last folder that needs it goes', async () => {
    using project = new SampleProject();
    const before = project.snapshot();
    await project.add('data', 'one', true);
    await project.add('data', 'two', true);
    await project.remove('d-one');
    expect(JSON.parse(project.read('apps/web/package.json')).dependencies).toHaveProperty([
      '@mortise/state',
    ]);
    await project.remove('d-two');
    expect(project.snapshot()).toEqual(before);
  });

  it('names each user, even with --force', async () => {
    using project = new SampleProject();
    await project.add('feature', 'notes');
    project.write({
      'packages/features/f-notes/src/intents.ts': "intent('notes.left').of();",
      'apps/web/src/a.ts': "\ntype T = import('@sample/f-notes').T;",
      'apps/web/src/b.ts': "mapIntents(modules, { 'notes.left': disabled });",
      'packages/data/d-x/package.json':
        '{ "mortise": { "role": "data" }, "devDependencies": { "@sample/f-notes": "*" } }',
    });
    await expectRefusal(
      project,
      () => project.remove('f-notes', { force: true }),
      /a.ts:2 imports it.*b.ts:1 maps its intent notes.left.*d-x\/package.json depends/s,
    );
  });

  it('does not take a package from apps that --app leaves out', async () => {
    using project = new SampleProject();
    await project.add('data', 'notes');
    const choose = async (app) =>
      chooseModule(await Project.open(project.root), new Dialogue({ yes: true }), 'notes', app);
    expect(await choose('web')).toMatchObject({ name: '@sample/d-notes' });
    await expect(choose('wbe')).rejects.toThrow('no such module in wbe');
    project.write({
      'apps/kiosk/package.json':
        '{ "mortise": { "role": "app" }, "dependencies": { "@sample/d-notes": "*" } }',
    });
    await expect(choose('web')).rejects.toThrow(/other apps.*\n  apps\/kiosk\n/);
  });

  it('deletes changed and added files only when git has them, or when forced', async () => {
    using project = new SampleProject();
    const before = project.snapshot();
    const work = { [`${folder}/d-notes/index.ts`]: '// Mine', [`${folder}/d-notes/.env`]: 'A=1' };
    const refuses = (list) => expectRefusal(project, () => project.remove('d-notes'), list);
    await project.add('data', 'notes', true);
    project.write(work);
    await refuses(/else:\n.*\.env\n.*index.ts\nCommit/);
    await project.remove('d-notes', { force: true });
    expect(project.snapshot()).toEqual(before);

    await project.add('data', 'notes', true);
    project.write(work);
    const settings = ['user.name=Sample', 'user.email=sample@example.com', 'commit.gpgsign=false'];
    for (const args of [['init'], ['add', '--force', '.'], ['commit', '--message=Work']]) {
      const all = [...settings.flatMap((each) => ['-c', each]), ...args];
      execFileSync('git', all, { cwd: project.root, stdio: 'ignore' });
    }
    project.write({ [`${folder}/d-notes/index.ts`]: '// Newer' });
    await refuses(/else:\n.*index.ts\nCommit/);
    project.write(work);
    await project.remove('d-notes');
    expect(project.snapshot()).toMatchObject(before);
  });
});

describe('extract', () => {
  it('moves files and dependencies, and rewrites every kind of import', async () => {
    using project = new SampleProject();
    await project.add('data', 'notes', true);
    const imports = (path) =>
      `export * from "${path}"; // é\r\nimport('${path}');\r\nvi.mock('${path}');\r\n`;
    project.write({
      'apps/web/package.json': project
        .read('apps/web/package.json')
        .replace('"react"', '"zod": "^4", "react"'),
      [`${folder}/d-notes/deep/schema.ts`]: "import 'zod/mini';",
      [`${folder}/d-notes/notes.md`]: 'Mine',
      [`${folder}/f-list/index.ts`]: imports('../d-notes/index.ts'),
    });
    await project.extract('d-notes');

    expect(project.read(`${folder}/f-list/index.ts`)).toBe(imports('@sample/d-notes'));
    expect(project.read('packages/data/d-notes/src/notes.md')).toBe('Mine');
    expect(JSON.parse(project.read('packages/data/d-notes/package.json'))).toMatchObject({
      dependencies: { zod: '^4', '@mortise/state': 'catalog:' },
      devDependencies: { '@mortise/testing': 'catalog:' },
    });
    expect(project.read('apps/web/package.json')).not.toMatch(/zod|state|testing/);
  });

  it.each([
    [`${folder}/f-notes/b.ts`, "import '../d-x/index.ts';", 'the folder d-x. Extract that first'],
    [`${folder}/f-notes/b.css`, 'a { background: url(../../a.png) }', 'stays in the app'],
    [`${folder}/f-notes/b.ts`, "import '../f-notes/routes.ts';", 'Write ./routes.ts'],
    [`${folder}/f-notes/b.ts`, "import 'unlisted';", 'nothing in this workspace lists'],
    ['apps/web/src/a.ts', "import './modules/f-notes/routes.ts';", "from the module's index"],
  ])('refuses what a package could not do (%#)', async (path, text, message) => {
    using project = new SampleProject({ [`${folder}/d-x/index.ts`]: '' });
    await project.add('feature', 'notes', true);
    project.write({ [path]: text });
    await expectRefusal(project, () => project.extract('f-notes'), message);
  });
});

describe('a transaction', () => {
  it.each(['add', 'extract', 'remove'])('rolls %s back when the install fails', async (command) => {
    using project = new SampleProject({ 'pnpm-lock.yaml': 'old', 'node_modules/.keep': '' });
    await project.add('data', 'notes', true);
    const calls = [];
    project.run = async (_cwd, args) => {
      if (calls.push(args.at(-1)) > 1) return;
      project.write({ 'pnpm-lock.yaml': 'new' });
      throw new Error('No network');
    };
    const attempt = () =>
      command === 'add' ? project.add('feature', 'list') : project[command]('d-notes');
    await expectRefusal(project, attempt, 'No network\nEvery file is as it was.');
    expect(calls).toEqual(['--no-frozen-lockfile', '--frozen-lockfile']);
  });

  it.each(['extract', 'remove'])(
    'keeps a file that is saved while %s installs',
    async (command) => {
      using project = new SampleProject();
      await project.add('data', 'notes', true);
      const late = `${folder}/d-notes/deep/late.ts`;
      project.run = async () =>
        project.write({ [late]: '// Mine', [`${folder}/d-notes/node_modules/.vite/cache`]: '' });
      expect(await project[command]('d-notes')).toEqual([late]);
      expect(project.read(late)).toBe('// Mine');
    },
  );

  it('does not roll back an edit made during the install', async () => {
    using project = new SampleProject();
    const before = project.snapshot();
    project.run = async () => {
      project.write({ [entry]: 'typed' });
      throw new Error('No network');
    };
    await expect(project.add('feature', 'notes')).rejects.toThrow(`apart from ${entry}`);
    expect(project.snapshot()).toEqual({ ...before, [entry]: 'typed' });
  });

  it('does not overwrite an edit made while the plan waited', async () => {
    using project = new SampleProject();
    const plan = new Plan(project.root);
    plan.edit(entry, () => 'planned');
    project.write({ [entry]: 'typed' });
    await expectRefusal(project, () => applyPlan(plan), 'has changed meanwhile');
  });
});

describe('create', () => {
  it('gives the starter the versions that the kit is tested with', () => {
    const starter = renderTemplate('starter', { catalog: '', overrides: '' });
    const own = (path) => parse(readFileSync(join(checkout, path), 'utf8'));
    const { catalog } = parse(starter.get('pnpm-workspace.yaml'));
    expect(catalog).toHaveProperty('react');
    expect(own('pnpm-workspace.yaml').catalog).toMatchObject(catalog);
    expect(parse(starter.get('package.json')).packageManager).toBe(
      own('package.json').packageManager,
    );
  });

  it('sorts the dependencies, whatever the name of the workspace', () => {
    const kit = 'cli core design-system devtools react router state testing'.split(' ');
    using project = new SampleProject(
      Object.fromEntries(kit.map((name) => [`kit/mortise-${name}-1.0.0.tgz`, ''])),
    );
    const plan = planCreate(join(project.root, 'zoo'), join(project.root, 'kit'));
    const names = Object.keys(JSON.parse(plan.read('apps/web/package.json')).dependencies);
    expect(names).toContain('@zoo/f-step');
    expect(names).toEqual(names.toSorted());
  });

  it('needs a free folder and the whole kit', () => {
    using project = new SampleProject({ 'kit/mortise-core-1.0.0.tgz': '' });
    const [dir, kit] = [join(project.root, 'new'), join(project.root, 'kit')];
    expect(() => planCreate(project.root, kit)).toThrow('is in use');
    expect(() => planCreate(dir, undefined)).toThrow('--kit');
    expect(() => planCreate(dir, kit)).toThrow('no tarball of @mortise/cli, @mortise/design');
    project.write({ 'kit/mortise-core-1.1.0.tgz': '' });
    expect(() => planCreate(dir, kit)).toThrow('Keep one version');
  });

  it('leaves no folder behind when the install fails', async () => {
    using project = new SampleProject();
    const plan = new Plan(join(project.root, 'new/app'));
    plan.create('package.json', '{}');
    const run = () => Promise.reject(new Error('No network'));
    await expectRefusal(project, () => applyPlan(plan, { run }), 'No network');
  });
});
