// Whatever the kit or the shop stores on a device needs a frozen sample. See docs/storage.md.
import { globSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { frozen } from './device.fixture.ts';

const root = `${import.meta.dirname}/../../..`;
const sources = globSync('{apps/*,packages/*,packages/*/*}/src/**/*.{ts,tsx}', { cwd: root })
  .filter((path) => !/\.(test|test-d|fixture)\.|node_modules/.test(path))
  .sort()
  .map((path) => ({
    path: path.replaceAll('\\', '/'),
    code: readFileSync(`${root}/${path}`, 'utf8').replaceAll(/^\s*(\/\/|\/\*\*|\*).*/gm, ''),
  }));

/** Each declaration in a file, as `<key> v<version>`. One that cannot be read matches no sample. */
function declaredIn({ path, code }) {
  const calls = code.matchAll(/(?<!function )\bdefineStored(?:<.*?>)?\(([^;]*)/g);
  return [...calls].flatMap(([, rest]) => {
    const key = /\bkey: ['`](.+?)['`]/.exec(rest)?.[1];
    if (!key) return `a key in ${path} that is no literal`;
    const version = /\bversion: (\w+)/.exec(rest)?.[1];
    // The checkout's draft declares its parts through `keep`.
    const names = [...code.matchAll(/\bkeep\(\s*'?([\w-]+)/g)].map(([, name]) => name);
    const keys =
      key.includes('${name}') && names.length > 0
        ? names.map((name) => key.replace('${name}', name))
        : [key];
    return keys.map((each) => `${each} v${version}`);
  });
}

/** Each readable entry of the samples, in the same form, without its owner or partition. */
function sampled() {
  return Object.values(frozen)
    .flatMap(({ local, databases }) => [local, ...databases.map(({ entries }) => entries)])
    .flatMap((entries) => Object.entries(entries))
    .filter(([, text]) => typeof text === 'string' && text.startsWith('{'))
    .map(([path, text]) => {
      const [key] = path.replace(/^mortise\.owner\/[^/]+\/[^/]+\//, '').split('/');
      return `${key} v${JSON.parse(text).version}`;
    });
}

const declared = sources.flatMap(declaredIn);
const keyOf = (entry) => entry.split(' ')[0];

it('has a frozen sample of every stored key, at its current version', () => {
  const samples = sampled();
  expect(declared.filter((entry) => !samples.includes(entry))).toEqual([]);
});

it('still declares every key that a sample holds', () => {
  const keys = declared.map(keyOf);
  expect(sampled().filter((entry) => !keys.includes(keyOf(entry)))).toEqual([]);
});

it('stores nothing past `defineStored`, except in the files that docs/storage.md accounts for', () => {
  const direct = /\b(localStorage|sessionStorage|indexedDB|cookieStore|document\.cookie)\b/;
  expect(sources.filter(({ code }) => direct.test(code)).map(({ path }) => path)).toEqual([
    'packages/core/src/browser/local-storage-adapter.ts',
    'packages/core/src/browser/object-store.ts',
    'packages/design-system/src/vite/theme-before-paint.ts',
    'packages/platform/auth/src/farewell.ts',
    'packages/platform/auth/src/oidc/oidc-provider.ts',
    'packages/platform/router/src/recover.ts',
    'packages/platform/router/src/vite/warm-up.ts',
  ]);
});
