import { build } from 'vite';
import { expect, it } from 'vitest';
import config from '../sample-app/vite.fixture.ts';
import { firstPage } from './index.ts';

const bundle = (plugins) =>
  build({
    ...config,
    root: `${import.meta.dirname}/../sample-app`,
    configFile: false,
    logLevel: 'silent',
    plugins,
    build: { write: false, minify: false },
  });

it('puts the listed files in one chunk that the page preloads, and drops the links of React Router', async () => {
  const { output } = await bundle(firstPage(['help.fixture.tsx', 'sample-app/words.fixture.ts']));
  const holding = (file) =>
    output.find(({ moduleIds }) => moduleIds?.some((id) => id.endsWith(file)));
  const [entry, early] = [holding('main.fixture.tsx'), holding('help.fixture.tsx')];

  expect(holding('words.fixture.ts')).toBe(early);
  expect(early).not.toBe(entry);
  expect(entry.imports).not.toContain(early.fileName);
  expect(output.find(({ fileName }) => fileName === 'index.html').source).toContain(
    `<link rel="modulepreload" crossorigin href="/shop/${early.fileName}">`,
  );
  const code = output.map((file) => file.code).join();
  expect(code).toContain('function createBrowserRouter');
  expect(code).not.toMatch(/LinkWithRef|RenderErrorBoundary/);
});

it('names a listed file that the app does not import', async () => {
  await expect(bundle(firstPage(['help.fixture.tsx', 'gone.tsx']))).rejects.toThrow(
    'firstPage lists gone.tsx, which the app does not import.',
  );
});
