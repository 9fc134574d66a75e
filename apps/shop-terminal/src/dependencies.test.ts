import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';

function find(name, from) {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return realpathSync(folder);
  if (dirname(from) === from) throw new Error(`${name} is not installed.`);
  return find(name, dirname(from));
}

/** What a production install needs: dependencies, and the peers that are not optional. */
function needs(folder, found = new Map()) {
  if (found.has(folder)) return found;
  const {
    name,
    dependencies,
    peerDependencies = {},
    peerDependenciesMeta,
  } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  found.set(folder, name);
  const peers = Object.keys(peerDependencies).filter(
    (peer) => !peerDependenciesMeta?.[peer]?.optional,
  );
  for (const each of [...Object.keys(dependencies ?? {}), ...peers])
    needs(find(each, folder), found);
  return found;
}

const reactIn = (app) =>
  [...needs(join(import.meta.dirname, '../..', app)).values()].filter((name) =>
    /\breact\b/.test(name),
  );

it('needs no React, where the store finder does', () => {
  expect(reactIn('shop-terminal')).toEqual([]);
  expect(reactIn('store-finder')).toContain('react');
});
