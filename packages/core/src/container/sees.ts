import { isAmbient } from './key.ts';
import type { Key } from './key.ts';
import type { Module } from './module.ts';
import type { Node } from './node.ts';

/** Whether `module` provides `key`, or imports it directly. */
export const has = (module: Module, key: Key): boolean =>
  module.imports.some(({ exports }) => exports.includes(key)) ||
  module.providers.some((provider) => provider.key === key);

/** The one rule of visibility. With `anyExport`, a service needs no import to be in sight. */
export function sees(module: Module | undefined, target: Node, anyExport: boolean): boolean {
  if (!module) return target.exported;
  if (target.module === module) return true;
  const { key } = target.provider;
  return (
    (target.exported &&
      (anyExport ||
        module.imports.includes(target.module!) ||
        isAmbient(key) ||
        module.requires.includes(key))) ||
    has(module, key)
  );
}
