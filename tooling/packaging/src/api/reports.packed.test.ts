import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { findPublished } from '../find-published.ts';
import { createReports, reportsFolder } from './create-reports.ts';

const reports = await createReports((await findPublished()).map(({ path }) => path));
const advice = 'If the change is meant, and breaks no released program, run `pnpm api:update`';

it('has one report for each published package, and no other', () => {
  const committed = globSync('*', { cwd: reportsFolder });
  expect(committed.toSorted(), advice).toEqual([...reports.keys()].toSorted());
});

it.each([...reports.keys()])('docs/api/%s shows the API as it is built', (file) => {
  expect(reports.get(file), advice).toBe(readFileSync(join(reportsFolder, file), 'utf8'));
});

it('reports the flags of a nested command', () => {
  expect(reports.get('cli.md')).toMatch(/^mortise add feature \[NAME\]\n(?: .*\n)* {2}--folder$/m);
});
