import { InMemoryProvider, OpenFeature } from '@openfeature/web-sdk';
import { afterEach, expect, it } from 'vitest';
import { createOpenFeatureSource, defineFlag, Flags } from '../index.ts';

afterEach(() => OpenFeature.clearProviders());

const owner = defineFlag('owner', 'nobody');
const fixed = (value) => ({ variants: { value }, defaultVariant: 'value', disabled: false });
const flagsOf = (domain) =>
  new Flags({ source: createOpenFeatureSource(OpenFeature, domain), timeoutMs: Infinity });

/** Caches one user's values, as providers for the web do. */
function cachingProvider(fetchFor) {
  let value = 'anonymous';
  return {
    metadata: { name: 'caching' },
    resolveStringEvaluation: () => ({ value }),
    async onContextChange(_, { targetingKey }) {
      if (targetingKey) value = await fetchFor(targetingKey);
    },
  };
}

it.each([undefined, 'shop'])('reads each type and follows changes in domain %s', async (domain) => {
  const provider = new InMemoryProvider({ on: fixed(true), size: fixed(5), owner: fixed('a') });
  await OpenFeature.setProviderAndWait(...(domain ? [domain] : []), provider);
  using flags = flagsOf(domain);
  await flags.ready();
  const all = [
    defineFlag('on', false),
    defineFlag('size', 1),
    owner,
    defineFlag('absent', 7),
    defineFlag('on', 'mistyped'),
  ];
  expect(all.map((flag) => flags.get(flag))).toEqual([true, 5, 'a', 7, 'mistyped']);
  await provider.putConfiguration({ owner: fixed('b') });
  await expect.poll(() => flags.get(owner)).toBe('b');
});

it('is loading until the provider has initialized', async () => {
  const gate = Promise.withResolvers();
  OpenFeature.setProvider({ ...cachingProvider(), initialize: () => gate.promise });
  using flags = flagsOf();
  await new Promise(setImmediate);
  expect(flags.isLoading.value).toBe(true);
  gate.resolve();
  await flags.ready();
  expect(flags.get(owner)).toBe('anonymous');
});

it("never shows an earlier user's slow answer", async () => {
  const [asked, slow] = [Promise.withResolvers(), Promise.withResolvers()];
  await OpenFeature.setProviderAndWait(
    cachingProvider((user) => (user === 'a' ? (asked.resolve(), slow.promise) : user)),
  );
  using flags = flagsOf();
  const seen = [];
  flags.watch(owner).subscribe((value) => seen.push(value));
  void flags.setContext({ targetingKey: 'a' });
  await asked.promise;
  const second = flags.setContext({ targetingKey: 'b' });
  await new Promise(setImmediate);
  slow.resolve('a');
  await second;
  expect(seen).toEqual(['nobody', 'b']);
  expect(OpenFeature.getClient().getStringValue('owner', '')).toBe('b');
});

it("falls back to defaults, not the earlier user's values, when a change fails", async () => {
  await OpenFeature.setProviderAndWait(
    cachingProvider((user) => (user === 'b' ? Promise.reject(new Error('offline')) : user)),
  );
  using flags = flagsOf();
  const seen = [];
  for (const targetingKey of 'abc') {
    await flags.setContext({ targetingKey });
    seen.push(flags.get(owner));
  }
  expect(seen).toEqual(['a', 'nobody', 'c']);
});
