import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mortise } from '../mortise.fixture.ts';

const root = join(import.meta.dirname, '../../../..');
const page = readFileSync(join(root, 'docs/architecture.md'), 'utf8');

test('each diagram in docs/architecture.md is what the command above it prints', () => {
  const diagrams = [...page.matchAll(/`pnpm -s mortise (graph .*?)`.*?```mermaid\n(.*?)```/gs)];
  expect(diagrams.length).toBeGreaterThan(0);
  expect(diagrams).toHaveLength(page.split('```mermaid').length - 1);
  for (const [, command = '', diagram] of diagrams) {
    expect(diagram, `Paste the output of: pnpm -s mortise ${command}`).toBe(
      mortise(root, command.split(' ')).stdout,
    );
  }
});
