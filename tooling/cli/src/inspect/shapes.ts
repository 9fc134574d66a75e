// The kit's values, told by their shape: the app has its own copy of the kit, of any version.
import type { Key, Module, Provider } from '@mortise/core';
import type { Messages } from '@mortise/i18n';

export interface AnyRoute {
  readonly name: string;
  readonly path: string;
  readonly parent?: AnyRoute;
  readonly public?: boolean;
  readonly params?: Schema;
  readonly search?: Schema;
}

/** As much of a Standard Schema as the check uses. */
interface Schema {
  readonly '~standard': { validate(input: unknown): Verdict | Promise<Verdict> };
}

interface Verdict {
  readonly issues?: readonly { readonly path?: readonly (PropertyKey | { key: PropertyKey })[] }[];
}

export interface AnyIntent {
  readonly type: string;
}

/** A request or a query. */
export interface AnyRequest {
  readonly kind: string;
  readonly name: string;
}

const has = (value: unknown, ...names: string[]): value is Record<string, unknown> =>
  Object(value) === value && names.every((name) => name in (value as object));

export const isModule = (value: unknown): value is Module =>
  has(value, 'imports', 'providers', 'contributes');
export const isProvider = (value: unknown): value is Provider =>
  has(value, 'key', 'lifetime', 'deps');
export const isRoute = (value: unknown): value is AnyRoute => has(value, 'name', 'path', 'to');
export const isMessages = (value: unknown): value is Messages =>
  has(value, 'name', 'source', 'translations');
export const isToken = (value: unknown): boolean =>
  has(value, 'kind') && value.kind === 'token' && !value.isClass;
export const isAmbient = (key: Key): boolean => has(key, 'ambient');

export const isKey = (value: unknown): value is Key =>
  typeof value === 'function' || (has(value, 'kind') && value.kind === 'token');

export const isIntent = (value: unknown): value is AnyIntent =>
  typeof value === 'function' &&
  typeof Reflect.get(value, 'type') === 'string' &&
  Object.keys(value).length === 1;

export const isRequest = (value: unknown): value is AnyRequest =>
  typeof value === 'function' && ['request', 'query'].includes(Reflect.get(value, 'kind'));

/** A route and its parents. */
export const lineageOf = (route: AnyRoute): AnyRoute[] => [
  route,
  ...(route.parent ? lineageOf(route.parent) : []),
];

export function withImports(listed: Iterable<Module>): Module[] {
  const all = new Set(listed);
  for (const module of all) for (const imported of module.imports) all.add(imported);
  return [...all];
}
