import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { describe, expect, it } from 'vitest';
import { packs } from './checkout.ts';
import { findPublished } from './find-published.ts';

const published = await findPublished();

it('packs every published package', () => {
  expect(published.length).toBeGreaterThan(0);
  expect(readdirSync(packs)).toHaveLength(published.length);
});

describe.each(published)('$name', ({ name, version, path }) => {
  const bytes = new Uint8Array(
    readFileSync(join(packs, `${name.slice(1).replace('/', '-')}-${version}.tgz`)),
  );
  const contents = createPackageFromTarballData(bytes);
  const read = (file) => contents.readFile(`/node_modules/${name}/${file}`);
  const manifest = JSON.parse(read('package.json'));

  it('exports what the workspace does, and names no source, which it does not ship', () => {
    const { exports } = JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'));
    const built = Object.entries(exports).map(([key, target]) => [key, target.default ?? target]);
    expect(manifest.exports).toEqual(Object.fromEntries(built));
  });

  it('passes publint', async () => {
    const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  it('has the right types for Node and for bundlers', async () => {
    const { types, problems } = await checkPackage(contents);
    // The kit is ESM only, so how `require` and Node 10 would see it does not count.
    const counts = ({ resolutionKind }) => !['node10', 'node16-cjs'].includes(resolutionKind);
    expect([types.kind, problems.filter(counts)]).toEqual(['included', []]);
  });

  it('is ESM with a README and the MIT licence, and takes React, zod and the kit as peers', () => {
    expect(manifest).toMatchObject({ type: 'module', license: 'MIT' });
    expect(read('README.md')).toContain(`# ${name}`);
    expect(read('LICENSE')).toContain('MIT License');
    // The command brings its own zod, and hands none of it to its user.
    const shared = manifest.bin
      ? /^(react|react-dom|@mortise\/.*)$/
      : /^(react|react-dom|zod|@mortise\/.*)$/;
    expect(Object.keys(manifest.dependencies ?? {}).filter((each) => shared.test(each))).toEqual(
      [],
    );
  });
});
