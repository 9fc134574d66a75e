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
const isIntent = (intent?: { type: string }): boolean => typeof intent?.type === 'string';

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
  let isMalformed = false;
  function valid<T>(
    owner: Module | undefined,
    field: string,
    list: readonly T[],
    test: (x: T) => boolean,
  ) {
    if (Array.isArray(list) && list.every(test)) return list as readonly T[];
    faults.push(invalidManifest(owner?.name ?? host, field, owner));
    isMalformed = true;
    return [];
  }

  const loaded: Module[] = [];
  const seen = new Set<Module>();
  // A stack of our own, so that a long chain of imports cannot overflow the real one.
  const stack: { module?: Module; imports: readonly Module[]; next: number }[] = [
    { imports: valid(undefined, 'modules', listed, isModule), next: 0 },
  ];
  while (stack.length > 0) {
    const top = stack.at(-1)!;
    if (top.next < top.imports.length) {
      const module = top.imports[top.next++]!;
      if (seen.has(module) || graph.parent?.module(module.name) === module) continue;
      seen.add(module);
      stack.push({
        module,
        imports: valid(module, 'imports', module.imports, isModule),
        next: 0,
      });
    } else {
      stack.pop();
      if (top.module) loaded.push(top.module);
    }
  }

  loaded.forEach((module) => {
    valid(module, 'requires', module.requires, isKey);
    valid(module, 'providers', module.providers, isProvider);
    valid(module, 'exports', module.exports, isKey);
    valid(module, 'contributes', module.contributes, isContribution);
    valid(module, 'intents', module.intents, isIntent);
    if (graph.module(module.name)) faults.push(duplicateModule(module));
    else graph.modules.set(module.name, module);
  });
  valid(undefined, 'overrides', overrides, isProvider);

  if (isMalformed) throw new WiringError(faults);
  return loaded;
}
