import { scopeRequired, strayEntry, unreachable } from './faults.ts';
import type { Graph } from './graph.ts';
import { isAmbient, isKey } from './key.ts';
import type { Key } from './key.ts';
import type { Module } from './module.ts';
import type { Owner } from './node.ts';
import { resolve } from './resolve.ts';
import { sees } from './sees.ts';
import { tailor } from './tailor.ts';
import { WiringError } from './wiring-error.ts';

/** `get` (when `required`) and `find`, as `module` sees things, or else as the app does. */
export function lookUp(
  graph: Graph,
  asker: Owner,
  module: Module | undefined,
  key: Key,
  required: boolean,
): unknown {
  const node = graph.node(key);
  if (node && sees(module, node, !required)) {
    if (node.scopedBy && asker.depth === 0) throw new WiringError([scopeRequired(node)]);
    return tailor(key, resolve(node, asker), module);
  }
  if (!isKey(key)) {
    throw new TypeError(
      `A service was looked up by ${String(key)}, which is neither a token nor a class.\n` +
        'An undefined key usually means that two files import each other.',
    );
  }
  // Only the key of one entry says where it is from. Any other ambient key is an empty collection.
  const from = isAmbient(key) && (key as { from?: string }).from;
  if (isAmbient(key) && !from) return [];
  if (!required) return undefined;
  throw new WiringError([
    from ? strayEntry(key, from) : unreachable(module?.name ?? 'A lookup', key, node, module),
  ]);
}
