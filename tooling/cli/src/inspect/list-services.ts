import type { AppOptions, Key, Provider } from '@mortise/core';
import type { AppOutline } from './protocol.ts';
import { withImports } from './shapes.ts';

/** From the manifests, not from `app.describe()`: an app with faults has a graph worth drawing too. */
export function listServices({ modules, overrides = [] }: AppOptions): AppOutline['services'] {
  const services = new Map<Key, { provider: Provider; module: string | null }>();
  for (const { name, providers } of withImports(modules)) {
    for (const provider of providers) services.set(provider.key, { provider, module: name });
  }
  for (const provider of overrides) {
    services.set(provider.key, { provider, module: services.get(provider.key)?.module ?? null });
  }
  const positions = new Map([...services.keys()].map((key, index) => [key, index]));
  return [...services.values()].map(({ provider: { key, lifetime, deps }, module }) => ({
    name: key.name,
    module,
    lifetime,
    dependencies: deps.flatMap(
      (each) =>
        positions.get(typeof each === 'object' && each.kind === 'optional' ? each.key : each) ?? [],
    ),
  }));
}
