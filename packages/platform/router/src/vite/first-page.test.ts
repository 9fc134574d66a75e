import { SourceMap } from 'node:module';
import { runInThisContext } from 'node:vm';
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
    build: { write: false, minify: false, sourcemap: true },
  });

const holding = (output, file) =>
  output.find(({ moduleIds }) => moduleIds?.some((id) => id.endsWith(file)));

it('puts the listed files in one chunk that the page preloads, and drops the links of React Router', async () => {
  const { output } = await bundle(firstPage(['help.fixture.tsx', 'sample-app/words.fixture.ts']));
  const [entry, early] = [holding(output, 'main.fixture.tsx'), holding(output, 'help.fixture.tsx')];

  expect(holding(output, 'words.fixture.ts')).toBe(early);
  expect(early).not.toBe(entry);
  expect(entry.imports).not.toContain(early.fileName);
  expect(output.find(({ fileName }) => fileName === 'index.html').source).toContain(
    `<link rel="modulepreload" crossorigin href="/shop/${early.fileName}">`,
  );
  const code = output.map((file) => file.code).join();
  expect(code).toContain('function createBrowserRouter');
  expect(code).not.toMatch(/LinkWithRef|RenderErrorBoundary/);
});

it('keeps an entry that awaits a lazy file out of the chunk that the file imports', async () => {
  const prelude = {
    name: 'prelude',
    transform: (code, id) =>
      id.endsWith('main.fixture.tsx') ? `await import('./help.fixture.tsx');${code}` : undefined,
  };
  const { output } = await bundle([prelude, firstPage(['help.fixture.tsx'])]);
  const { imports } = holding(output, 'help.fixture.tsx');
  expect(imports).not.toEqual([]);
  expect(imports).not.toContain(holding(output, 'main.fixture.tsx').fileName);
});

it('opens both chunks with a compile hint, and keeps their source maps right', async () => {
  const { output } = await bundle(firstPage(['help.fixture.tsx']));
  for (const [file, text] of [
    ['/navigator.ts', 'could not be shown'],
    ['/help.fixture.tsx', 'function '],
  ]) {
    const { code, sourcemapFileName } = holding(output, file);
    const lines = code.split('\n');
    const payload = JSON.parse(
      output.find(({ fileName }) => fileName === sourcemapFileName).source,
    );
    const line = lines.findIndex((each) => each.includes(text));
    const { originalSource, originalLine } = new SourceMap(payload).findEntry(
      line,
      lines[line].indexOf(text),
    );
    expect(lines[0]).toBe('//# allFunctionsCalledOnLoad');
    expect(
      payload.sourcesContent[payload.sources.indexOf(originalSource)].split('\n')[originalLine],
    ).toContain(text);
  }
});

it('gives React a chunk of its own, and warms the browser up from a file', async () => {
  const { output } = await bundle(firstPage());
  const react = holding(output, '/react-dom/client.js');
  expect(react).not.toBe(holding(output, '/navigator.ts'));
  expect(react.code).toMatch(/^\/\/# allFunctionsCalledOnLoad\n/);

  const script = output.find(({ names }) => names?.includes('warm-up.js'));
  expect(output.find(({ fileName }) => fileName === 'index.html').source).toContain(
    `<script async src="/shop/${script.fileName}"></script>`,
  );
  // Node has no IndexedDB, and a browser may refuse it.
  await expect(runInThisContext(script.source)).resolves.toBeUndefined();
});

it('names a listed file that the app does not import', async () => {
  await expect(bundle(firstPage(['help.fixture.tsx', 'gone.tsx']))).rejects.toThrow(
    'firstPage lists gone.tsx, which the app does not import.',
  );
});
