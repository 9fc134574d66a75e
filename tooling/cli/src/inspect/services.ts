import type { Key, Module, Provider } from '@mortise/core';
import type { Need, Sight } from '../names/needs.ts';
import type { LoadedApp } from './loaded-app.ts';
import { isKey, withImports } from './shapes.ts';

/** A module, or `undefined` for code outside any. */
export type Viewer = Module | undefined;

/** Who provides each service, and who sees it. It follows the container's rule of visibility. */
export class Services {
  readonly keys: readonly Key[];
  readonly #app: LoadedApp;
  readonly #homes = new Map<Key, Module>();
  readonly #providers = new Map<Key, Provider>();
  /** The modules whose boundaries are around the pages of another router. */
  readonly #aroundOutlets: readonly Module[];
  readonly #isLenient: boolean;

  constructor(app: LoadedApp) {
    this.#app = app;
    for (const module of app.modules)
      for (const provider of module.providers) {
        this.#homes.set(provider.key, module);
        this.#providers.set(provider.key, provider);
      }
    for (const provider of app.overrides)
      if (!this.#providers.has(provider.key) || app.options.overrides?.includes(provider))
        this.#providers.set(provider.key, provider);
    this.keys = [...this.#providers.keys()];
    this.#aroundOutlets = app
      .needs('outlet')
      .flatMap(({ setting: { sight } }) =>
        sight.is === 'module' ? sight.modules.flatMap((hint) => app.modulesOf(hint)) : [],
      );
    // With a boundary whose module is not known, the app's own code may be inside any.
    this.#isLenient = app.needs('unknown').some(({ what }) => what === 'module');
  }

  homeOf(key: Key): Module | undefined {
    return this.#homes.get(key);
  }

  sees(viewer: Viewer, key: Key): boolean {
    const home = this.#homes.get(key);
    if (!viewer) return home ? home.exports.includes(key) : this.#providers.has(key);
    return (
      home === viewer ||
      viewer.requires.includes(key) ||
      viewer.imports.some(({ exports }) => exports.includes(key))
    );
  }

  /** Those of which one must see a service for a lookup to pass. */
  viewersOf(sight: Sight, need: Need, depth = 0): readonly Viewer[] {
    const app = this.#app;
    if (sight.is === 'module') return sight.modules.flatMap((hint) => app.modulesOf(hint));
    if (sight.is === 'app' && !(this.#isLenient && need.is === 'service' && need.by === 'hook'))
      return [undefined, ...(need.isCertain ? [] : this.#aroundOutlets)];
    if (sight.is !== 'carried' || depth > 3) return [undefined, ...app.modules];

    const [key] = app.valuesOf(sight.by) ?? [];
    const takers = app
      .needs('service')
      .filter(
        (each) =>
          each.by === 'hook' && each.sight !== sight && app.valuesOf(each.key)?.includes(key),
      );
    const byEntries = app
      .needs('service')
      .some((each) => isKey(key) && app.valuesOf(each.key)?.includes(Reflect.get(key, 'entries')));
    const own = app.moduleOf(need);
    const users = own
      ? [own]
      : [undefined, ...app.modules.filter((module) => isKey(key) && this.sees(module, key))];
    const viewers = takers.flatMap((each) => this.viewersOf(each.sight, each, depth + 1));
    return viewers.length === 0 || byEntries ? [...users, ...viewers] : viewers;
  }

  isScoped(key: Key, seen = new Set<Key>()): boolean {
    if (seen.has(key)) return false;
    seen.add(key);
    const provider = this.#providers.get(key);
    if (provider && provider.lifetime !== 'transient') return provider.lifetime === 'scoped';
    const makers = provider
      ? [provider]
      : this.#app.modules.flatMap(({ contributes }) =>
          contributes.filter(({ collection }) => collection === key),
        );
    return makers.some(({ deps }) =>
      deps.some((each) => this.isScoped(isKey(each) ? each : each.key, seen)),
    );
  }

  /** The hooks of a module that a scope adds ask that scope. */
  isAtRoot(need: Need): boolean {
    const module = this.#app.moduleOf(need);
    const inScopes = this.#app.additions.filter((each) => each.need.is === 'scope');
    return (
      !module || inScopes.length === 0 || withImports(this.#app.options.modules).includes(module)
    );
  }
}
