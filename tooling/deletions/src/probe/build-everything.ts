import { Session } from '@mortise/core';
import type { App, AppOptions, Key, Resolver } from '@mortise/core';
import { modulesOf } from './modules-of.ts';
import { noteFailure } from './note.ts';

function build(resolver: Resolver, key: Key): void {
  try {
    resolver.get(key);
  } catch (error) {
    noteFailure(`${key.name} could not be built`, error);
  }
}

/** Builds every service, port and collection, as its own module asks for it, in the current session. */
export async function buildEverything(app: App, options: AppOptions): Promise<void> {
  await using scope = await app.get(Session).scope.openScope();
  for (const module of modulesOf(options)) {
    const { providers, requires, exports, contributes } = module;
    const keys = new Set([
      ...providers.map(({ key }) => key),
      ...requires,
      ...exports,
      ...contributes.map(({ collection }) => collection),
    ]);
    for (const key of keys) build(scope.within(module), key);
  }
}
