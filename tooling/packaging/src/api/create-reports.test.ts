import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { scratchFolder } from '../checkout.ts';
import { createReports } from './create-reports.ts';

const scratch = await scratchFolder();
afterAll(() => rm(scratch, { recursive: true }));

const source = `
interface Options { size: number }
/** Holds things. */
export declare class Box {
  #private;
  private secret;
  /** Opens it. */
  open(options: Options): string;
}
export declare function close(box: Box): void;
export {};
`;

async function plant(name, text) {
  const folder = join(scratch, name);
  await mkdir(folder);
  const exports = { './more': './more.js', '.': { default: './index.js' } };
  const files = {
    'package.json': JSON.stringify({ name: `@sample/${name}`, type: 'module', exports }),
    'chunk-B4x9.d.ts': text,
    'index.d.ts': "export { Box } from './chunk-B4x9.js';",
    'more.d.ts': "export { close } from './chunk-B4x9.js';",
  };
  for (const [file, content] of Object.entries(files)) await writeFile(join(folder, file), content);
  return folder;
}

const breaking = {
  result: source.replace('): string', '): number'),
  leaked: source.replace('size: number', 'size: string'),
  subpath: source.replace('box: Box', 'box: Box, now: boolean'),
};
const harmless = {
  comment: source.replace('/** Opens it. */', ''),
  hidden: source.replace('secret', 'other'),
};
const variants = Object.entries({ base: source, ...breaking, ...harmless });
const reports = await createReports(
  await Promise.all(variants.map(([name, text]) => plant(name, text))),
);
const reportOn = (name) => reports.get(`${name}.md`).replaceAll(`@sample/${name}`, '@sample/base');

it('shows each entry point, and each leaked shape once', () => {
  expect(reportOn('base').split('\n').filter(Boolean).slice(2)).toEqual([
    '## `@sample/base`',
    '```ts',
    'export class Box {',
    '  open(options: Options): string;',
    '}',
    '```',
    'Not exported, but part of the above:',
    '```ts',
    'interface Options {',
    '  size: number;',
    '}',
    '```',
    '## `@sample/base/more`',
    '```ts',
    'export function close(box: Box): void;',
    '```',
  ]);
});

it.each(Object.keys(breaking))('changes with a signature: %s', (name) => {
  expect(reportOn(name)).not.toBe(reportOn('base'));
});

it.each(Object.keys(harmless))('does not change with what is not API: %s', (name) => {
  expect(reportOn(name)).toBe(reportOn('base'));
});
