import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';

async function bundledFiles(name) {
  const index = JSON.stringify(join(import.meta.dirname, 'index.ts'));
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? '\0entry' : undefined),
    load: (id) =>
      id === '\0entry' ? `import { ${name} } from ${index}; console.log(${name});` : undefined,
  };
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [entry],
    resolve: { conditions: ['@mortise/source', 'browser'] },
    build: { write: false, rolldownOptions: { input: 'entry' } },
  });
  return output[0].moduleIds.join('\n');
}

test('a bundle holds axios only if it builds a client', async () => {
  expect(await bundledFiles('createHttpClient')).toContain('node_modules/axios');
  expect(await bundledFiles('endpoint')).not.toContain('node_modules');
});
