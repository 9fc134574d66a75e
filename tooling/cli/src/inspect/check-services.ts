import type { Key, Module, Provider } from '@mortise/core';
import type { Need, Sight } from '../names/needs.ts';
import type { LoadedApp, NeedOf } from './loaded-app.ts';
import type { AppFault } from './protocol.ts';
import { isAmbient, isKey, isModule, isToken, withImports } from './shapes.ts';
import { askerOf, notChecked, through } from './words.ts';

/** A module, or `undefined` for code outside any. */
type Viewer = Module | undefined;

/** Each lookup that would throw: its service is out of sight, or lives in a scope and is asked of the app. */
export async function checkServices(app: LoadedApp): Promise<AppFault[]> {
  const services = new Services(app);
  const faults: AppFault[] = [];

  for (const need of app.needs('service')) {
    const keys = app.identify(need.key, isKey, services.keys);
    if (keys.length === 0 && need.by !== 'guess' && !need.isOptional)
      faults.push(
        notChecked(
          app,
          need,
          need.name,
          `which service ${need.name} is`,
          'Declare the key in a file that loads in Node.',
        ),
      );

    for (const key of keys) {
      // Any map has a `get`, and classes are common keys.
      if (need.by === 'guess' && !isToken(key) && (need.sight.is === 'unknown' || !isKeyLike(key)))
        continue;
      if (need.by === 'root' && services.isScoped(key) && services.isAtRoot(need)) {
        const message = `${askerOf(app, need)} asks the app itself for ${need.name}${through(need)}, which lives in a scope.\nGet it from a scope, such as \`get(Session).scope\`.`;
        faults.push(
          app.faultAt(need, { code: 'scope-required', subject: { name: key.name }, message }),
        );
      }
      if (need.isOptional || isAmbient(key)) continue;
      const viewers = services.viewersOf(need.sight, need);
      if (viewers.length === 0 || viewers.some((viewer) => services.sees(viewer, key))) continue;
      faults.push(
        await outOfSight(
          app,
          services,
          need,
          key,
          need.sight.is === 'unknown' ? app.moduleOf(need) : viewers[0],
        ),
      );
    }
  }
  return faults;
}

const isKeyLike = (key: Key): boolean => typeof key === 'object' || String(key).startsWith('class');

async function outOfSight(
  app: LoadedApp,
  services: Services,
  need: NeedOf<'service'>,
  key: Key,
  viewer: Viewer,
): Promise<AppFault> {
  const uses = `uses ${need.via ? key.name : need.name}${through(need)}`;
  const home = services.homeOf(key);
  const isExported = home?.exports.includes(key);
  const manifest = isExported === false ? undefined : await manifestBeside(app, need, key);
  const what = viewer
    ? `${viewer.name} ${uses}, which it cannot see.`
    : `${need.by === 'hook' ? 'Code outside any module' : askerOf(app, need)} ${uses}, which no module exports.`;

  let fix = viewer
    ? `Provide ${key.name}, import a module that exports it, or list it under \`requires\`.`
    : `Add a module that exports ${key.name} to the app.`;
  if (manifest)
    fix = `Add ${manifest}, from ${need.specifier}, to ${viewer ? 'its `imports`' : "the app's `modules`"}.`;
  else if (isExported) fix = `Add the module ${home!.name} to its \`imports\`.`;
  else if (home)
    fix = `${home.name} keeps it private: add it to that module's \`exports\`, or ${
      viewer
        ? 'use a service that it does export'
        : need.by === 'hook'
          ? 'render this inside a ModuleBoundary for that module'
          : 'ask `within` that module'
    }.`;

  return app.faultAt(need, {
    code: 'service-out-of-sight',
    module: viewer?.name,
    subject: { name: key.name },
    message: `${what}\n${fix}`,
    isWarning: app.isOpen && !home && !viewer,
  });
}

/** The name of a manifest that exports the key, from where the key itself is imported. */
async function manifestBeside(
  { loader }: LoadedApp,
  { specifier, at }: NeedOf<'service'>,
  key: Key,
): Promise<string | undefined> {
  if (!specifier) return undefined;
  const neighbours = await loader
    .import(specifier, at.file)
    .catch((): Record<string, unknown> => ({}));
  const offers = (value: unknown): boolean =>
    isModule(value) && value.exports.some(({ name }) => name === key.name);
  return Object.keys(neighbours).find((name) => offers(neighbours[name]));
}

/** Who provides each service, and who sees it. It follows the container's rule of visibility. */
class Services {
  readonly keys: readonly Key[];
  readonly #app: LoadedApp;
  readonly #homes = new Map<Key, Module>();
  readonly #providers = new Map<Key, Provider>();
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
      return [undefined];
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
