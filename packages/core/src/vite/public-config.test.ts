import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build, createServer } from 'vite';
import { afterAll, expect, it } from 'vitest';
import { publicConfig } from './index.ts';

const scratch = mkdtempSync(join(tmpdir(), 'public config é-'));
afterAll(() => rmSync(scratch, { recursive: true }));
symlinkSync(
  join(import.meta.dirname, '../../node_modules'),
  join(scratch, 'node_modules'),
  'junction',
);

const core = JSON.stringify(join(import.meta.dirname, '../index.ts'));
const sample = {
  '.env': 'TITLE=base\nPASSWORD=hush-file\nUNDECLARED=hush-undeclared',
  '.env.staging': 'TITLE=`"a" \'b\' ${c} </script>`',
  'config.ts': `
    import { defineConfig } from ${core};
    import { z } from 'zod';
    export const Sample = defineConfig('Sample', {
      title: { key: 'TITLE', schema: z.string(), public: true },
      size: { key: 'SAMPLE_SIZE', schema: z.coerce.number().default(20), public: true },
      password: { key: 'PASSWORD', schema: z.string() },
      salt: { key: 'SALT', schema: z.string().default('hush-default') },
      serverOnly: { key: 'NOT_SET_AT_BUILD', schema: z.string() },
    });`,
  'main.ts': `
    import { readConfig } from ${core};
    import { Sample } from './config.ts';
    globalThis.values = readConfig(Sample);`,
};

function project(changes = {}, files = ['config.ts']) {
  const root = mkdtempSync(join(scratch, 'app-'));
  mkdirSync(join(root, 'dist'));
  for (const [name, text] of Object.entries({ ...sample, ...changes }))
    writeFileSync(join(root, name), text);
  const rolldownOptions = { input: join(root, 'main.ts'), output: { entryFileNames: 'main.js' } };
  return {
    root,
    mode: 'staging',
    configFile: false,
    logLevel: 'silent',
    plugins: [publicConfig({ files })],
    build: { sourcemap: true, rolldownOptions },
  };
}

async function built(config) {
  await build(config);
  const files = readdirSync(join(config.root, 'dist'), {
    recursive: true,
    withFileTypes: true,
  }).filter((entry) => entry.isFile());
  return Object.fromEntries(
    files.map(({ parentPath, name }) => [name, readFileSync(join(parentPath, name), 'utf8')]),
  );
}

it('builds in public values, and no secret or default of one, in code or source maps', async () => {
  const files = await built(project());
  expect(Object.keys(files)).toEqual(['main.js', 'main.js.map']);
  expect(files['main.js.map']).toContain('sourcesContent');
  expect(Object.values(files).join()).not.toMatch(/hush|NOT_SET_AT_BUILD|ZodString/);
  const page = {};
  runInNewContext(files['main.js'], page);
  expect({ ...page.values }).toEqual({ title: '"a" \'b\' ${c} </script>', size: 20 });
  expect(() => page.values.password).toThrow('Sample.password is not public');
});

it('keeps secrets out of workers', async () => {
  const main = "new Worker(new URL('./worker.ts', import.meta.url));";
  const output = Object.values(
    await built(project({ 'main.ts': main, 'worker.ts': sample['main.ts'] })),
  ).join();
  expect(output).toContain('SAMPLE_SIZE');
  expect(output).not.toContain('hush');
});

it('serves the same in development', async () => {
  const server = await createServer({
    ...project(),
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  });
  const served = JSON.stringify(
    await server.transformRequest('/config.ts').finally(() => server.close()),
  );
  expect(served).toContain('SAMPLE_SIZE');
  expect(served).not.toContain('hush');
});

it.each(
  [
    ['a config from an unlisted file', /Add each file/, {}, []],
    [
      'bad public keys',
      /TITLE: It is not set.\nSAMPLE_SIZE: /,
      { '.env': 'SAMPLE_SIZE=x', '.env.staging': '' },
    ],
    [
      'another export',
      /exports extra/,
      { 'config.ts': `${sample['config.ts']} export const extra = 1;` },
    ],
    [
      'a value that JSON cannot carry',
      /TITLE is public, but/,
      {
        'config.ts': sample['config.ts'].replace(
          'z.string()',
          'z.string().transform(() => new Date())',
        ),
      },
    ],
    [
      'an import of the raw text',
      /without \?raw/,
      { 'main.ts': "import text from './config.ts?raw'; console.log(text);" },
    ],
  ].map(([what, message, changes, files]) => ({ what, message, changes, files })),
)('refuses to build $what', async ({ message, changes, files }) => {
  await expect(build(project(changes, files))).rejects.toThrow(message);
});

it('leaves logging, flags and config out of a bundle that does not use them', async () => {
  const files = await built(
    project({ 'main.ts': `import { token } from ${core}; globalThis.key = token('Key');` }),
  );
  expect(files['main.js']).not.toMatch(/redacted|LogSinks|Analytics|flag|ConfigError/i);
});
