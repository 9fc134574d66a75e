import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mortise } from '../mortise.fixture.ts';

const root = join(import.meta.dirname, '../../../..');
const path = join(root, 'docs/architecture.md');

test('the diagram in docs/architecture.md is what the command above it prints (-u redraws it)', async () => {
  const page = readFileSync(path, 'utf8');
  const [, command = ''] = /`pnpm -s mortise (graph .*?)`:\n\n```mermaid\n/.exec(page) ?? [];
  const { stdout } = mortise(root, command.split(' '));
  expect(stdout).toMatch(/^flowchart/);
  await expect(page.replace(/(?<=```mermaid\n).*?(?=```)/s, () => stdout)).toMatchFileSnapshot(
    path,
  );
});
