import { beforeAll, describe, expect, test } from 'vitest';
import { checkLinks } from './check-links.ts';
import { compileSamples } from './compile-samples.ts';
import { readPage } from './read-page.ts';
import { findPages, root } from './workspace.ts';

const pages = findPages().map((path) => readPage(root, path));

let errors: string[];
beforeAll(() => {
  errors = compileSamples(pages);
});

for (const page of pages) {
  describe(`${page.path}`, () => {
    test('has samples that compile', () => {
      expect(errors.filter((error) => error.startsWith(`${page.path}:`))).toEqual([]);
    });

    test('has links that lead somewhere', () => {
      expect(checkLinks(root, page)).toEqual([]);
    });
  });
}

test('the source that the samples import compiles', () => {
  const isInPage = (error: string) => pages.some(({ path }) => error.startsWith(`${path}:`));
  expect(errors.filter((error) => !isInPage(error))).toEqual([]);
});

test("the root README, the manual and the packages' READMEs are all found", () => {
  expect(findPages()).toEqual(
    expect.arrayContaining(['README.md', 'docs/modules.md', 'packages/platform/http/README.md']),
  );
});

test('the README links to every page of the manual', () => {
  const linked = readPage(root, 'README.md').links.map(({ url }) => url.replace(/#.*/, ''));
  expect(findPages().filter((path) => path.startsWith('docs/') && !linked.includes(path))).toEqual(
    [],
  );
});
