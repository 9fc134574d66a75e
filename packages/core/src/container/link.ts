import { emptyExport, label, unreachable } from './faults.ts';
import type { Graph } from './graph.ts';
import { isAmbient, isOptional, keyOf } from './key.ts';
import type { Key } from './key.ts';
import type { Module } from './module.ts';
import { absentNode } from './node.ts';
import type { Node } from './node.ts';
import type { Fault } from './wiring-error.ts';

// Manifests are constants, so what one can reach is the same in every app.
const reach = /* @__PURE__ */ new WeakMap<Module, Set<Key>>();

/** Whether `module` provides `key`, or imports it directly. */
function has(module: Module, key: Key): boolean {
  let keys = reach.get(module);
  if (!keys) {
    reach.set(module, (keys = new Set()));
    for (const provider of module.providers) keys.add(provider.key);
    for (const { exports } of module.imports) for (const exported of exports) keys.add(exported);
  }
  return keys.has(key);
}

/** The one rule of visibility. With `anyExport`, a service needs no import to be in sight. */
export function sees(module: Module | undefined, target: Node, anyExport: boolean): boolean {
  const { key } = target.provider;
  if (module && has(module, key)) return true;
  return (
    target.exported && (anyExport || !module || isAmbient(key) || module.requires.includes(key))
  );
}

export function checkManifest(graph: Graph, module: Module, faults: Fault[]): void {
  for (const key of module.exports) {
    if (!has(module, key)) faults.push(emptyExport(module, key));
  }
  for (const key of module.requires) {
    const target = graph.node(key);
    if (isAmbient(key) || (target && sees(module, target, false))) continue;
    const users = module.providers.filter(({ deps }) => deps.includes(key));
    const names = users.map((user) => user.key.name).join(', ');
    const consumer = names ? `${module.name} (for ${names})` : module.name;
    faults.push(unreachable(consumer, key, target, module));
  }
}

export function link(graph: Graph, node: Node, faults: Fault[]): void {
  const { module, isOverride = false } = node.binding;
  node.deps = node.provider.deps.map((dependency) => {
    const key = keyOf(dependency);
    const mayBeAbsent = isOptional(dependency) || isAmbient(key);
    const target = graph.node(key);
    if (target && sees(module, target, mayBeAbsent || isOverride)) return target;
    // An unfilled port has been reported already, once for its whole module.
    if (!mayBeAbsent && !module?.requires.includes(key)) {
      faults.push(unreachable(label(node), key, target, module));
    }
    return absentNode(key);
  });
}
