import { duplicateModule, invalidManifest } from './faults.ts';
import type { Graph } from './graph.ts';
import { isKey, keyOf } from './key.ts';
import type { Dependency } from './key.ts';
import type { Module } from './module.ts';
import type { Contribution, Provider } from './provider.ts';
import { WiringError } from './wiring-error.ts';
import type { Fault } from './wiring-error.ts';

const isDependency = (dependency: Dependency): boolean => isKey(keyOf(dependency));
const isModule = (module?: Module): boolean =>
  typeof module?.name === 'string' && Array.isArray(module.imports);
const isProvider = (provider?: Provider): boolean =>
  isKey(provider?.key) && Array.isArray(provider.deps) && provider.deps.every(isDependency);
const isContribution = (item?: Contribution): boolean =>
  isKey(item?.collection) && 'entries' in item.collection && item.deps.every(isDependency);

/**
 * Lists the modules that `graph` adds, imports first. Nothing else can be said about a malformed
 * manifest, so those are thrown from here; other faults join `faults`.
 */
export function loadModules(
  graph: Graph,
  listed: readonly Module[],
  overrides: readonly Provider[],
  faults: Fault[],
): Module[] {
  const host = graph.parent ? 'The scope' : 'The app';
  const malformed: Fault[] = [];
  const valid = <T>(owner: string, field: string, list: readonly T[], test: (x: T) => boolean) => {
    const fits = Array.isArray(list) && list.every(test);
    if (!fits) malformed.push(invalidManifest(owner, field));
    return fits;
  };

  const loaded: Module[] = [];
  const seen = new Set<Module>();
  const enter = (module: Module | undefined, imports: readonly Module[]) => ({
    module,
    imports: (
      module
        ? valid(module.name, 'imports', imports, isModule)
        : valid(host, 'modules', imports, isModule)
    )
      ? imports.values()
      : undefined,
  });

  // A stack of our own, so that a long chain of imports cannot overflow the real one.
  const stack = [enter(undefined, listed)];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top.imports?.next().value;
    if (!next) {
      stack.pop();
      if (top.module) loaded.push(top.module);
    } else if (!seen.has(next) && graph.parent?.module(next.name) !== next) {
      seen.add(next);
      stack.push(enter(next, next.imports));
    }
  }

  for (const module of loaded) {
    const { name } = module;
    valid(name, 'requires', module.requires, isKey);
    valid(name, 'providers', module.providers, isProvider);
    valid(name, 'exports', module.exports, isKey);
    valid(name, 'contributes', module.contributes, isContribution);
    valid(name, 'intents', module.intents, (intent) => typeof intent?.type === 'string');
    if (graph.module(name)) faults.push(duplicateModule(module));
    else graph.modules.set(name, module);
  }
  valid(host, 'overrides', overrides, isProvider);

  if (malformed.length > 0) throw new WiringError([...faults, ...malformed]);
  return loaded;
}
