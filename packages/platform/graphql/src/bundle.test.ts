import { build, defaultClientConditions } from 'vite';
import { expect, it } from 'vitest';

it('loads neither graphql nor graphql-ws up front, and auth never', async () => {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { conditions: ['@mortise/source', ...defaultClientConditions] },
    build: { write: false, lib: { entry: `${import.meta.dirname}/index.ts`, formats: ['es'] } },
  });
  const entry = output.find((chunk) => chunk.isEntry);
  const upFront = output.filter(
    (chunk) => chunk === entry || entry.imports.includes(chunk.fileName),
  );
  const holding = (chunks, path) =>
    chunks.filter((chunk) => chunk.moduleIds.some((id) => id.includes(path)));

  for (const path of ['/node_modules/graphql/', '/node_modules/graphql-ws/']) {
    expect(holding(output, path)).toHaveLength(1);
    expect(holding(upFront, path)).toHaveLength(0);
  }
  expect(holding(output, '/platform/auth/')).toHaveLength(0);
});
