import { gzipSync } from 'node:zlib';
import { build, defaultClientConditions } from 'vite';
import { expect, test } from 'vitest';

/** Bundles what an app gets when it imports these names, React aside. */
async function bundle(names) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { conditions: ['@mortise/source', ...defaultClientConditions] },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? id : undefined),
        load: (id) =>
          id === 'entry'
            ? `export { ${names} } from ${JSON.stringify(`${import.meta.dirname}/index.ts`)}`
            : undefined,
      },
    ],
    build: {
      write: false,
      rolldownOptions: {
        input: 'entry',
        external: /^react(-dom)?($|\/)/,
        preserveEntrySignatures: 'strict',
      },
    },
  });
  const css = output
    .filter((file) => file.fileName.endsWith('.css'))
    .map((file) => file.source)
    .join('');
  return { css, bytes: gzipSync(output[0].code).length };
}

test('links, cards and the shell bring no React Aria and no styles of other components', async () => {
  const { css, bytes } = await bundle('Link, ButtonLink, Card, Shell');
  expect(bytes).toBeLessThan(3_000);
  expect(css).toContain('--m-shell-rail-width');
  expect(css).not.toMatch(/--m-(dialog|field|badge)-/);
});

test('a button and a search field, which most first pages have, bring no React Aria', async () => {
  expect((await bundle('Button, SearchField')).bytes).toBeLessThan(3_000);
});
