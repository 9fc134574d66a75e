import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { checkLinks } from './check-links.ts';
import { compileSamples } from './compile-samples.ts';
import { readPage } from './read-page.ts';

const folder = mkdtempSync(join(tmpdir(), 'mortise pages é '));
afterAll(() => rmSync(folder, { recursive: true }));

function plant(path: string, ...lines: string[]) {
  writeFileSync(join(folder, path), lines.join('\n'));
  return readPage(folder, path);
}
const block = (tag: string, code: string) => `\`\`\`${tag}\n${code}\n\`\`\``;

test('a bad sample is reported with its page and line, and a good one is not', () => {
  const errors = compileSamples([
    plant(
      'good.md',
      block('tsx screen.tsx', 'export default () => <p>Sample</p>;'),
      block('ts', "export const load = () => import('./screen.tsx');"),
    ),
    plant('type.md', block('ts', "import { Money } from '@mortise/core';\nMoney.of('1', 'EUR');")),
    plant('apart.md', block('ts', 'const one = 1;'), block('tsx', '<p>{one}</p>;')),
    plant('names.md', block('ts a.ts', ''), block('ts a.ts', ''), block('ts a.txt', '')),
  ]);

  expect(errors.toSorted()).toEqual([
    "apart.md:5: TS2304: Cannot find name 'one'.",
    expect.stringMatching(/^names.md:4: "a.ts" already names a sample/),
    expect.stringMatching(/^names.md:7: "a.txt" is not a file name/),
    expect.stringMatching(/^type.md:3: TS2345/),
  ]);
});

test('a bad link is reported with its page and line, and a good one is not', () => {
  plant('other page.md', '# `npm start`', '# Twice', '# Twice');
  const page = plant(
    'links.md',
    '# Top',
    '[a](#top) [b](other%20page.md#npm-start) [c](/other%20page.md#twice-1) `[d](code.md)`',
    '[e](https://shop.example/gone) [f](gone.md)',
    '[g](other%20page.md#top)',
    '![h](gone.png)',
    '',
    '[i]: #bottom',
  );

  expect(checkLinks(folder, page)).toEqual([
    'links.md:3: gone.md leads to no file.',
    'links.md:4: other%20page.md#top leads to no heading. Try: npm-start, twice, twice-1.',
    'links.md:5: gone.png leads to no file.',
    'links.md:7: #bottom leads to no heading. Try: top.',
  ]);
});
