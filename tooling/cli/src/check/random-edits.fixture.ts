import * as fc from 'fast-check';
import { preset } from '../mortise.fixture.ts';

/** The text of each file, by its path. */
export type Files = Readonly<Record<string, string>>;
type Edit = (files: Files) => Files;

const manifest = (name: string, role: string, uses: string[], more = {}): Files => ({
  [`packages/${name}/package.json`]: JSON.stringify({
    name: `@sample/${name}`,
    mortise: { role },
    exports: './src/index.ts',
    dependencies: Object.fromEntries(uses.map((used) => [`@sample/${used}`, '*'])),
    ...more,
  }),
});

const sources: Files = {
  'packages/base/src/index.ts': "import './one.ts';",
  'packages/base/src/one.ts': '',
  'packages/base/src/two.ts': "import './hook.ts';\nimport 'node:fs';",
  'packages/base/src/hook.ts': "import 'react';",
  'packages/store/src/index.ts': "import '@sample/base';\nimport './one.ts';",
  'packages/store/src/one.ts': "import 'plain';",
  'packages/store/src/two.ts': "import './index.ts';",
  'packages/view/src/index.ts': "import '@sample/store';\nimport './one.ts';",
  'packages/view/src/one.ts': "import 'react';\nimport '#alias';",
  'packages/view/src/two.ts': "import './index.ts';",
  'packages/view/src/two.test.ts': "import './two.ts';\nimport './two.fixture.ts';",
  'packages/view/src/two.fixture.ts': '',
};
const imports = { '#alias': 'aliased' };

/** A workspace with no fault. */
const start: Files = {
  ...sources,
  ...manifest('base', 'platform', []),
  ...manifest('store', 'data', ['base']),
  ...manifest('view', 'feature', ['store'], { imports }),
  'node_modules/plain/package.json': '{ "exports": "./index.js" }',
  'node_modules/aliased/package.json': '{ "exports": "./index.js" }',
  'tsconfig.json': '{}',
  // The test runner keeps the text of a module, so what varies is in a file beside it.
  'settings.json': '{}',
  '.dependency-cruiser.js': `${preset}
    import { readFileSync } from 'node:fs';
    const root = import.meta.dirname;
    const { rule, tsConfig, ...options } = JSON.parse(readFileSync(root + '/settings.json'));
    const rules = defineBoundaries({ root, ...options });
    if (rule) rules.forbidden.push({ name: 'own', from: {}, ...rule });
    if (tsConfig) rules.options.tsConfig = { fileName: root + '/tsconfig.json' };
    export default rules;`,
};

const source = fc.constantFrom(...Object.keys(sources));
const form = fc.constantFrom(
  "import '%';",
  "import type { T } from '%';",
  "export * from '%';",
  "void import('%');",
  "require('%');",
  "/** @import { T } from '%' */ export {};",
);
const near = fc.constantFrom('./one.ts', './index.ts', './hook.ts', './two.fixture.ts', './two.ts');
const far = fc.constantFrom(
  'react',
  'plain',
  'node:fs',
  '#alias',
  '../../base/src/hook.ts',
  '@sample/base',
  '@sample/store',
  '@sample/view',
);

const rewrite =
  (file: string, change: (text: string, files: Files) => string): Edit =>
  (files) => ({ ...files, [file]: change(files[file] ?? '', files) });

/** One of the specifiers in a file's folder, which is what people mostly import. */
function borrowed(files: Files, file: string, index: number): string {
  const folder = file.replace(/[^/]+$/, '');
  const used = Object.entries(files)
    .filter(([path]) => path.startsWith(folder))
    .flatMap(([, text]) => text.match(/(?<=')[^'\s]+(?=')/g) ?? []);
  return used[index % used.length] ?? 'plain';
}

const addImport = fc
  .tuple(source, form, fc.oneof(near, far))
  .map(([file, line, path]) => rewrite(file, (text) => `${line.replace('%', path)}\n${text}`));
const borrowImport = fc
  .tuple(source, form, fc.nat())
  .map(([file, line, index]) =>
    rewrite(file, (text, files) => `${line.replace('%', borrowed(files, file, index))}\n${text}`),
  );
const changeText = fc
  .tuple(
    source,
    fc.constantFrom<(text: string) => string>(
      (text) => text.replace(/.*\n?/, ''),
      (text) => text.replace(/one|two/, (word) => (word === 'one' ? 'two' : 'one')),
      (text) => `declare module 'other' {\n${text}\n}`,
      // The facts of files are saved only once enough text has been parsed.
      (text) => `// ${'-'.repeat(20_000)}\n${text}`,
    ),
  )
  .map(([file, change]) => rewrite(file, change));
const moveFile = fc
  .tuple(source, fc.constantFrom('$&x', '.js', '.test.ts', undefined), fc.boolean())
  .map(([file, ending, isCopy]): Edit => ({ [file]: text = '', ...others }) => ({
    ...others,
    ...(ending && { [file.replace(/\.ts$/, ending)]: text }),
    ...(ending && isCopy && { [file]: text }),
  }));

const settings = (value: object): Files => ({ 'settings.json': JSON.stringify(value) });
const changeSetup = fc
  .constantFrom<Files>(
    manifest('base', 'feature', []),
    manifest('base', 'platform', ['view']),
    manifest('base', 'platform', [], { exports: './src/two.ts' }),
    manifest('store', 'core', ['base']),
    manifest('store', 'data', []),
    manifest('store', 'data', ['base'], { exports: {} }),
    { 'node_modules/plain/package.json': '{ "exports": "./other.js" }' },
    { 'node_modules/aliased/package.json': '{ "exports": "./other.js" }' },
    settings({ banned: { data: ['plain'] } }),
    settings({ rule: { to: { dependencyTypes: ['type-only', 'export'] } } }),
    settings({ rule: { from: { path: 'two' }, to: { path: 'one' } } }),
    settings({ tsConfig: true }),
    {
      ...settings({ tsConfig: true }),
      'tsconfig.json':
        '{ "compilerOptions": { "paths": { "plain": ["./packages/base/src/hook.ts"] } } }',
    },
    {
      'mortise-baseline.json': JSON.stringify({
        version: 1,
        faults: [{ code: 'no-react-in-data', file: 'packages/store/src/one.ts', subject: 'react' }],
      }),
    },
  )
  .map((changed): Edit => (files) => ({ ...files, ...changed }));

const edit = fc.oneof(
  { arbitrary: borrowImport, weight: 4 },
  { arbitrary: changeText, weight: 3 },
  { arbitrary: addImport, weight: 2 },
  { arbitrary: changeSetup, weight: 2 },
  { arbitrary: moveFile, weight: 1 },
);

/** The states that a workspace goes through, from `start` on. */
export const histories = fc.array(edit, { minLength: 2, maxLength: 4 }).map((edits) => {
  let files = start;
  return [start, ...edits.map((each) => (files = each(files)))];
});
