import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { check } from '../mortise.fixture.ts';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';
import mortise from './index.ts';

const rules = { 'mortise/imports': 'error' } as const;
const cart = 'src/features/cart/line.js';

function sampleApp() {
  const app = ScratchWorkspace.loneApp({
    'jsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    '.dependency-cruiser.js': `import { defineBoundaries } from '@mortise/cli';
      export default defineBoundaries({ folders: { feature: ['src/features/*'] } });`,
    'src/features/help/page.js': '',
    'src/features/help/old.js': "import './gone.js';",
    [cart]: "\n  import '@/features/help/page.js';",
    'src/ping.js': "import './pong.js';",
    'src/pong.js': "import './ping.js';",
    'mortise-baseline.json': JSON.stringify({
      version: 1,
      faults: [{ code: 'no-unresolved', file: 'src/features/help/old.js', subject: './gone.js' }],
    }),
  });
  const eslint = new ESLint({
    cwd: app.root,
    overrideConfigFile: true,
    overrideConfig: { plugins: { mortise }, rules },
  });
  const lint = async (file, text) => {
    const [{ messages }] = await eslint.lintText(text, { filePath: file });
    return messages.map(({ line, message }) => `${message.split(':')[0]} ${line}`);
  };
  return Object.assign(app, { eslint, lint });
}

test('ESLint shows the faults of the check, less those in the baseline', async () => {
  using app = sampleApp();
  const results = await app.eslint.lintFiles(['src']);
  const found = results.flatMap(({ filePath, messages }) =>
    messages.map(
      ({ message, line }) =>
        `${message.split(':')[0]} ${filePath.slice(app.root.length + 1)}:${line}`,
    ),
  );
  expect(found.toSorted()).toEqual([
    `no-feature-to-feature ${cart}:2`,
    'no-file-cycle src/ping.js:1',
  ]);
  expect(found.toSorted()).toEqual(check(app).places);
  expect(results.flatMap(({ messages }) => messages)).toContainEqual(
    expect.objectContaining({
      column: 3,
      message: expect.stringContaining('Share a data package'),
    }),
  );
});

test('in an editor it judges the text that is not saved yet, and follows the other files', async () => {
  using app = sampleApp();
  expect(await app.lint(cart, '')).toEqual([]);
  expect(await app.lint(cart, "import './total.js';")).toEqual(['no-unresolved 1']);
  app.write({ 'src/features/cart/total.js': '', 'src/features/news/list.js': '' });
  expect(await app.lint(cart, "import './total.js';\nimport '../news/list.js';")).toEqual([
    'no-feature-to-feature 2',
  ]);
});

test('it judges a file that is not on the disk yet', async () => {
  using app = sampleApp();
  const code = "import '@/features/help/page.js';";
  expect(await app.lint('src/features/cart/parts/new.js', code)).toEqual([
    'no-feature-to-feature 1',
  ]);
  expect(await app.lint('src/new.js', code)).toEqual([]);
});

test('an import that closes a cycle is marked in the file that is being edited', async () => {
  using app = sampleApp();
  app.write({ 'src/a.js': "import './z.js';", 'src/z.js': '' });
  expect(await app.lint('src/z.js', "\nimport './a.js';")).toEqual(['no-file-cycle 2']);
});

test('a configuration that does not load is reported, not passed', async () => {
  using app = sampleApp();
  app.write({ '.dependency-cruiser.js': 'throw new Error("Not today");' });
  const [{ messages }] = await app.eslint.lintText('', { filePath: cart });
  expect(messages).toMatchObject([
    { message: expect.stringMatching(/cannot be checked.*Not today/) },
  ]);
});

test('oxlint shows the same faults, in TypeScript and Vue files too', () => {
  using app = sampleApp();
  app.write({
    '.oxlintrc.json': JSON.stringify({
      jsPlugins: [join(import.meta.dirname, 'index.ts')],
      categories: { correctness: 'off' },
      rules,
    }),
    'src/features/cart/total.ts': "import type { Page } from '../help/page.js';",
    'src/features/cart/view.vue':
      '<template><p /></template>\n<script setup lang="ts">\nimport \'@/features/help/page.js\';\n</script>',
  });
  const oxlint = join(
    dirname(fileURLToPath(import.meta.resolve('oxlint/package.json'))),
    'bin/oxlint',
  );
  const { stdout, status } = spawnSync(process.execPath, [oxlint, '--format', 'json', 'src'], {
    cwd: app.root,
    encoding: 'utf8',
  });
  const found = JSON.parse(stdout).diagnostics.map(
    ({ message, filename, labels }) =>
      `${message.split(':')[0]} ${filename}:${labels[0].span.line}`,
  );
  expect(found.toSorted()).toEqual(check(app).places);
  expect(found).toContain('no-feature-to-feature src/features/cart/view.vue:3');
  expect(status).toBe(1);
});
