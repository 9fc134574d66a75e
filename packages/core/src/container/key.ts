declare const valueType: unique symbol;

/** A key for a service that is not a class: an interface, a setting, a function. */
export interface Token<T = unknown, Name extends string = string> {
  readonly kind: 'token';
  /** For messages and for the compiler. At run time keys are compared by identity. */
  readonly name: Name;
  readonly [valueType]: T;
}

export interface TokenOptions<T> {
  /** Fits the service to each module that asks for it, as the logger takes on that module's name. */
  readonly forModule?: (service: T, moduleName: string) => T;
}

/** A key that the container fills itself, so every module sees it and none provides it. */
export interface AmbientToken<T = unknown, Name extends string = string> extends Token<T, Name> {
  readonly ambient: true;
}

/** What a service is asked for by: a token, or its own class. */
export type Key<T = unknown> = Token<T> | (abstract new (...args: never) => T);

/** A dependency that may be absent. See {@link optional}. */
export interface Optional<K extends Key = Key> {
  readonly kind: 'optional';
  readonly key: K;
}

export type Dependency = Key | Optional;

/** The type of the service behind a key. */
export type ServiceOf<D> =
  D extends Token<infer T>
    ? T
    : D extends abstract new (...args: never) => infer T
      ? T
      : D extends Optional<infer K>
        ? ServiceOf<K> | undefined
        : never;

export type ServicesOf<Deps extends readonly Dependency[]> = {
  -readonly [I in keyof Deps]: ServiceOf<Deps[I]>;
};

/** Looks services up. `Visible` narrows the keys where the compiler knows them. */
export interface Resolver<Visible extends Key = Key> {
  /** Returns the service, building it if need be. Throws a `WiringError` if it is out of sight. */
  get<K extends Visible | AmbientToken>(key: K): ServiceOf<K>;
  /** Like `get`, but returns `undefined` for a service that is missing or private. */
  find<K extends Key>(key: K): ServiceOf<K> | undefined;
}

/**
 * Declares a key.
 *
 * @example
 * export const PageSize = token('PageSize').of<number>();
 */
export function token<const Name extends string>(
  name: Name,
): { of<T>(options?: TokenOptions<T>): Token<T, Name> } {
  return {
    of: <T>(options?: TokenOptions<T>) => ({ ...options, kind: 'token', name }) as Token<T, Name>,
  };
}

/**
 * Depends on a service if any module exports it, and on `undefined` otherwise.
 *
 * @example
 * singleton(Checkout, [Cart, optional(Analytics)]);
 */
export function optional<K extends Key>(key: K): Optional<K> {
  return { kind: 'optional', key };
}

export function ambientToken<T, Name extends string = string>(name: Name): AmbientToken<T, Name> {
  return { kind: 'token', name, ambient: true } as AmbientToken<T, Name>;
}

export function isAmbient(key: Key): boolean {
  return typeof key === 'object' && 'ambient' in key;
}

export function isKey(value: unknown): value is Key {
  return typeof value === 'function' || (value as Token | undefined)?.kind === 'token';
}

export function keyOf(dependency: Dependency): Key {
  return typeof dependency === 'object' && dependency?.kind === 'optional'
    ? dependency.key
    : dependency;
}
