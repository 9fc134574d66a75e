import { execFileSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { listFiles } from './list-files.ts';
import { ScratchWorkspace } from './scratch-workspace.fixture.ts';

const sourcesIn = (root: string, ignored?: string[]) =>
  listFiles(realpathSync(root), ignored).files.filter((file) => file.endsWith('.ts'));
const git = (cwd: string, ...args: string[]) =>
  execFileSync('git', args, { cwd, encoding: 'utf8' });
const empty = (paths: string[]) => Object.fromEntries(paths.map((path) => [path, '']));

test('generated output, fixtures, projects of their own and the `ignore` globs are not source', () => {
  const kept = ['src/a.ts', 'src/features/fixtures/a.ts', 'src/dist/a.ts', '.storybook/main.ts'];
  using app = ScratchWorkspace.loneApp({
    '.gitignore': '.next\r\n.nuxt/\r\n/build\r\n',
    'template/package.json': { dependencies: {} },
    ...empty([
      '.next/a.ts',
      '.nuxt/a.ts',
      'build/a.ts',
      'dist/a.ts',
      'template/a.ts',
      'vendor/a.ts',
    ]),
    ...empty([
      'src/__fixtures__/a.ts',
      'test/fixtures/a.ts',
      'fixtures/a.ts',
      'src/a.gen.ts',
      ...kept,
    ]),
  });
  expect(sourcesIn(app.root, ['./vendor/', '**/*.gen.ts'])).toEqual(kept.toSorted());
});

test('the repository above counts, with its excludes and what it tracks against its own patterns', () => {
  using outer = ScratchWorkspace.loneApp({
    '.gitignore': 'lib\nscratch',
    'app/package.json': {},
    ...empty(['app/a.ts', 'app/mine.ts', 'app/lib/kept.ts', 'app/lib/built.ts', 'scratch/a.ts']),
  });
  git(outer.root, 'init', '--quiet');
  git(outer.root, 'add', '--force', 'app/lib/kept.ts');
  outer.write({ '.git/info/exclude': 'mine.ts' });
  expect(sourcesIn(join(outer.root, 'app'))).toEqual(['a.ts', 'lib/kept.ts']);
  expect(sourcesIn(join(outer.root, 'scratch'))).toEqual(['a.ts']);
});

test('a link that leads back up is not followed for ever', () => {
  using app = ScratchWorkspace.loneApp({ 'src/a.ts': '' });
  app.link('src/again', 'src');
  expect(sourcesIn(app.root)).toEqual(['src/a.ts']);
});

test('under any patterns it lists what git does', async () => {
  const folders = ['', 'a/', 'a/b/', 'a/b/a/', '[c]/'];
  const files = folders.flatMap((folder) => [`${folder}x.ts`, `${folder}y.gen.ts`]);
  using app = ScratchWorkspace.loneApp(empty(files));
  git(app.root, 'init', '--quiet');
  const pattern = fc.tuple(
    fc.constantFrom('', '', '!'),
    fc.constantFrom(
      'a',
      'a/',
      '/a',
      'b/',
      '*.gen.ts',
      '/x.ts',
      'b/x.ts',
      '**/b/*',
      '*',
      '*/',
      'X.ts',
      '# x.ts',
    ),
  );
  const text = fc
    .array(pattern, { maxLength: 3 })
    .map((lines) => lines.map((each) => each.join('')).join('\n'));

  await fc.assert(
    fc.property(fc.array(text, { minLength: 5, maxLength: 5 }), (texts) => {
      app.write(
        Object.fromEntries(folders.map((folder, index) => [`${folder}.gitignore`, texts[index]])),
      );
      const listed = git(
        app.root,
        '-c',
        'core.ignoreCase=false',
        'ls-files',
        '--others',
        '--exclude-standard',
      ).split('\n');
      expect(sourcesIn(app.root)).toEqual(listed.filter((file) => file.endsWith('.ts')).toSorted());
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('minified code and the scripts in `public` are not source', () => {
  using app = ScratchWorkspace.loneApp(empty(['public/a.js', 'src/a.min.js', 'src/public/a.js']));
  expect(listFiles(realpathSync(app.root)).files).toEqual(['package.json', 'src/public/a.js']);
});
