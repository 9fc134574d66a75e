import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, mortise } from '../mortise.fixture.ts';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';

const manifest = '{\r\n\t"name": "site",\r\n\t"scripts": {\r\n\t\t"check": "tsc"\r\n\t}\r\n}\r\n';
const sampleApp = (files = {}) =>
  ScratchWorkspace.loneApp({
    'package.json': manifest,
    'yarn.lock': '',
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
    'src/main.ts': "import '@/features/cart/page';",
    'src/features/cart/page.ts': "import '@/components/button';\nimport '@/features/help/page';",
    'src/features/help/page.ts': '',
    'src/components/button.ts': '',
    ...files,
  });
const contentsOf = ({ root }: ScratchWorkspace) =>
  Object.fromEntries(
    globSync('{,.}*.*', { cwd: root })
      .concat(globSync('.*', { cwd: root }))
      .map((file) => [file, readFileSync(join(root, file), 'utf8')]),
  );

test("it sets the check up, so that today's faults pass and a new one fails", () => {
  using app = sampleApp();
  const { stdout, status } = mortise(join(app.root, 'src'), ['init', '--yes']);
  expect(stdout).toContain('design-system: src/components');
  expect(stdout).toMatch(/1 × no-feature-to-feature\n +src\/features\/cart\/page.ts:2/);
  expect(stdout).toContain('yarn run check:mortise');
  expect(status).toBe(0);
  expect(contentsOf(app)['package.json']).toBe(
    manifest.replace('"tsc"', '"tsc",\r\n\t\t"check:mortise": "mortise check"'),
  );
  expect(check(app)).toMatchObject({ status: 0, places: [] });

  app.write({ 'src/features/news/page.ts': "import '../help/page';" });
  expect(check(app).places).toEqual(['no-feature-to-feature src/features/news/page.ts:1']);

  const before = contentsOf(app);
  expect(mortise(app.root, ['init', '--yes']).stdout).toContain('--extend-baseline');
  expect(contentsOf(app)).toEqual(before);
});

test('a dry run lists the files, and writes none', () => {
  using app = sampleApp();
  const before = contentsOf(app);
  expect(mortise(app.root, ['init', '--dry-run']).stdout).toContain(
    'create  .dependency-cruiser.mjs',
  );
  expect(contentsOf(app)).toEqual(before);
});

test("a dependency-cruiser configuration of the user's own stays, and the rules go beside it", () => {
  const own = { '.dependency-cruiser.js': 'module.exports = { forbidden: [] };' };
  using app = sampleApp(own);
  mortise(app.root, ['init', '--yes']);
  expect(contentsOf(app)).toMatchObject({
    ...own,
    'mortise.config.mjs': expect.stringContaining('src/features/*'),
  });
  expect(check(app).status).toBe(0);
});

test('a file that does not parse is named, and still fails the check', () => {
  using app = sampleApp({ 'src/broken.ts': 'const = ;' });
  expect(mortise(app.root, ['init', '--yes']).stdout).toMatch(
    /fails until these are mended.*src\/broken.ts/,
  );
  expect(check(app).places).toEqual(['unread-file src/broken.ts:1']);
});
