import { describe, expect, test } from 'vitest';
import { faultsIn, faultsInApp } from '../check/import-faults.fixture.ts';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';

const a = 'src/features/a/page.ts';

describe('without `import … from`', () => {
  const words = {
    'src/features/a/words/de.json': '{}',
    'src/features/a/steps/one.ts': "import '../page.ts';",
    'src/features/a/steps/one.test.ts': '',
  };

  test.each([
    "import.meta.glob('../b/*.ts')",
    "import.meta.glob<Page>(['./words/*', '../**/page.ts'], { eager: true })",
    "import.meta.glob('@/features/*/page.{ts,tsx}')",
    "import.meta.glob('/src/features/b/*')",
    "import.meta.glob('./*.ts', { base: '../b' })",
    'import(`../${name}/page.ts`)',
    'import(`@/features/${name}/page`)',
    "import('../b/' + name + '.js')",
    "import(isNew ? '../b/page' : './words/de.json')",
    "require.context('../b', true, /\\.ts$/)",
    "new Worker(new URL('../b/page.ts', import.meta.url))",
    "vi.mock('../b/page')",
    "const load = createRequire(import.meta.url); load('../b/page')",
    "/** @import { Page } from '../b/page' */",
  ])('%s reaches the other feature', (code) => {
    expect(faultsInApp({ ...words, [a]: code })).toEqual([`no-feature-to-feature ${a}:1`]);
  });

  test.each([
    'import(`./words/${language}.json`)',
    'import(`./steps/${step}.ts`)',
    'import(`@/features/a/words/${language}.json`)',
    'import(`dates/locale/${language}.js`)',
    "import.meta.glob(['../*/page.ts', '!../b/**'])",
    "new URL('..', import.meta.url)",
    "/** @example const page = import('../b/page'); */",
  ])('%s passes', (code) => {
    const dates = {
      'package.json': { dependencies: { dates: '*' } },
      'node_modules/dates/a.js': '',
    };
    expect(faultsInApp({ ...words, ...dates, [a]: code })).toEqual([]);
  });

  test.each(['import(name)', 'import(`${folder}/page.ts`)', 'import(`../${name}/none.ts`)'])(
    '%s cannot be judged, which is a fault',
    (code) => expect(faultsInApp({ [a]: code })).toEqual([`computed-import ${a}:1`]),
  );
});

describe('a module that is no file', () => {
  const prices = {
    'src/env.d.ts': "declare module 'virtual:prices' {}\ndeclare module '*.svg' {}",
  };
  const using = (name: string) => ({
    'package.json': { devDependencies: { [name]: '*' } },
    [`node_modules/${name}/index.js`]: '',
  });

  test.each<[string, object]>([
    ['virtual:prices', prices],
    [
      '~icons/home',
      {
        'src/env.d.ts': '/// <reference types="icons/client" />',
        'node_modules/icons/client.d.ts': '/// <reference path="all.d.ts" />',
        'node_modules/icons/all.d.ts': "declare module '~icons/*' {}",
      },
    ],
    [
      '~pages',
      {
        'tsconfig.json': { compilerOptions: { types: ['pages'] } },
        'node_modules/pages/index.d.ts': "declare module '~pages' {}",
      },
    ],
    ['virtual:styles.css', { 'vite.config.ts': '' }],
    ['virtual:icons.css', { '.vitepress/config.ts': '' }],
    ['$app/navigation', using('@sveltejs/kit')],
    ['./$types', using('@sveltejs/kit')],
    ['./+types/page', using('@react-router/dev')],
    ['astro:content', using('astro')],
    ['bun:test', {}],
    ['h3', using('nuxt')],
    ['@/logo.png', { 'src/logo@2x.png': '' }],
    ['/logo.svg', { 'public/logo.svg': '' }],
    ['@/made/client', { '.gitignore': 'src/made' }],
    ['../../routes.gen', { '.gitignore': '*.gen.ts' }],
    ['maybe', { 'package.json': { optionalDependencies: { maybe: '*' } } }],
    ['shapes', { 'node_modules/@types/shapes/index.d.ts': '' }],
    [
      'kit/page',
      {
        'node_modules/kit/package.json': { exports: { './page': { browser: './a.js' } } },
        'node_modules/kit/a.js': '',
      },
    ],
  ])('%s passes', (specifier, files) => {
    // The app's own files are open to it, so that only resolving is put to the test.
    expect(
      faultsInApp({ ...files, [a]: `import x from '${specifier}';` }, { folders: {} }),
    ).toEqual([]);
  });

  test.each([
    'virtual:prizes',
    './prices',
    './logo.svg',
    '@/logo.svg',
    './gone.js',
    '$app/navigation',
  ])('%s leads nowhere', (specifier) => {
    const files = { ...prices, '.gitignore': '*.js', [a]: `import x from '${specifier}';` };
    expect(faultsInApp(files)).toEqual([`no-unresolved ${a}:1`]);
  });

  test('a feature may import what is generated in its app, whether it is there or not', () => {
    const files = { '.gitignore': 'made', [a]: "import '@/made/client';" };
    expect(faultsInApp(files)).toEqual([]);
    expect(faultsInApp({ ...files, 'src/made/client.ts': "import 'broken" })).toEqual([]);
  });
});

test.each([
  [
    'vue',
    '<template>\n<p title="<script>" />\n</template>\n<script setup lang="ts" generic="T extends A<B>">\n%\n</script>',
  ],
  [
    'vue',
    '<!-- <script>import "./gone"</script> -->\n<script>export default {}</script>\n<script setup lang="tsx">\nconst a = <b />;\n%</script>',
  ],
  ['vue', '<template><p /></template>\n\n\n\n<script src="../b/page.ts"></script>'],
  [
    'svelte',
    '<svelte:head>{@html `<script>${a}</script>`}</svelte:head>\n<script module></script>\n\n<script lang="ts">\n%</script>',
  ],
  [
    'svelte',
    '<p>It\'s</p>\n<script type="application/ld+json">{ "a": 1, "b": 2 }</script>\n\n\n{#await import(\'../b/page\')}{/await}',
  ],
  ['astro', '---\nif (a) return await b;\n\n\n%\n---\n<script is:inline>{{ not code }}</script>'],
  ['astro', '---\nconst a = "<script>";\n---\n<script>\n%</script>'],
])('an import in a .%s file is found at its line, with no compiler (%#)', (kind, text) => {
  const file = `src/features/a/view.${kind}`;
  expect(faultsInApp({ [file]: text.replace('%', "import '../b/page';") })).toEqual([
    `no-feature-to-feature ${file}:5`,
  ]);
});

test.each([
  ['vue', '\n<script>const = ;</script>'],
  ['svelte', "\n<script>import './a';"],
  ['astro', '---\nconst = ;\n---'],
])('a .%s file whose script cannot be read is a fault', (kind, text) => {
  expect(faultsInApp({ [`src/view.${kind}`]: text })).toEqual([`unread-file src/view.${kind}:2`]);
});

test('an app that is not installed gets one warning, and its imports are still judged', () => {
  using app = ScratchWorkspace.loneApp({
    'package.json': { dependencies: { react: '*', axios: '*' } },
    'src/modules/f-a/index.ts': "import 'react';\nimport 'axios';\nimport 'unlisted';",
  });
  expect(faultsIn(app)).toEqual([
    'not-installed package.json:1',
    'no-axios-in-feature src/modules/f-a/index.ts:2',
    'no-unresolved src/modules/f-a/index.ts:3',
  ]);
});

test("a config file may require what pnpm's tools can, and source may not", () => {
  const code = "require('hoisted');";
  const files = {
    'node_modules/.pnpm/node_modules/hoisted/index.js': '',
    'metro.config.js': code,
    'src/a.js': code,
  };
  expect(faultsInApp(files)).toEqual(['no-unresolved src/a.js:1']);
});

test('a component may import itself', () => {
  expect(
    faultsInApp({ 'src/tree.svelte': "<script>import Tree from './tree.svelte';</script>" }),
  ).toEqual([]);
});
