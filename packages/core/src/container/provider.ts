import type { Dependency, Key, ServiceOf, ServicesOf } from './key.ts';

/** `inferred` is for contributions: scoped if they reach a scoped service, otherwise singleton. */
export type Lifetime = 'singleton' | 'scoped' | 'transient' | 'bootable' | 'inferred';

export type Factory = (...services: unknown[]) => unknown;
export type Constructor = new (...services: unknown[]) => unknown;

/** `NoInfer` wraps the whole function, or `() => 'demo'` would be widened to return any string. */
export type FactoryOf<Deps extends readonly Dependency[], T> = NoInfer<
  (...services: ServicesOf<Deps>) => T
>;

/** The recipe for one service. Made by `singleton`, `scoped`, `transient` or `bootable`. */
export interface Provider<K extends Key = Key, Needs extends Dependency = Dependency> {
  readonly key: K;
  readonly lifetime: Lifetime;
  readonly deps: readonly Needs[];
  /** @internal Absent when the key is a class to construct. */
  readonly create?: Factory | undefined;
  /** @internal */
  readonly dispose?: ((service: never) => unknown) | undefined;
  /** @internal */
  readonly eager?: boolean | undefined;
}

/** One item that a module adds to a collection. Made by `contribute`. */
export interface Contribution<Needs extends Dependency = Dependency> {
  readonly collection: Key;
  readonly subject: unknown;
  readonly deps: readonly Needs[];
  /** @internal Absent for a ready-made item, which is its own subject and is never disposed. */
  readonly create?: Factory;
}

export interface ProviderOptions<T> {
  /** Releases the service with its owner, in place of `Symbol.asyncDispose` or `Symbol.dispose`. */
  readonly dispose?: (service: T) => unknown;
}

export interface ScopedOptions<T> extends ProviderOptions<T> {
  /** Builds the service when its scope opens instead of on first use. */
  readonly eager?: boolean;
}

type Class = new (...args: never) => unknown;
type Options<L, K> = L extends 'scoped'
  ? ScopedOptions<ServiceOf<K>>
  : ProviderOptions<ServiceOf<K>>;

type FitsConstructor<C extends Class, Deps extends readonly Dependency[]> =
  ServicesOf<Deps> extends ConstructorParameters<C>
    ? unknown
    : { 'This list does not fit the constructor, which takes': ConstructorParameters<C> };

interface Provide<L extends Lifetime> {
  <C extends new () => unknown>(Class: C): Provider<C, never>;
  <K extends Key, const Deps extends readonly Dependency[]>(
    key: K,
    deps: Deps,
    factory: FactoryOf<Deps, ServiceOf<K>>,
    options?: Options<L, K>,
  ): Provider<K, Deps[number]>;
  <C extends Class, const Deps extends readonly Dependency[]>(
    Class: C,
    deps: Deps & NoInfer<FitsConstructor<C, Deps>>,
    options?: Options<L, C>,
  ): Provider<C, Deps[number]>;
}

function providing(lifetime: Lifetime): unknown {
  return (
    key: Key,
    deps: readonly Dependency[] = [],
    third?: Factory | ScopedOptions<never>,
    fourth?: ScopedOptions<never>,
  ): Provider => {
    const hasFactory = typeof third === 'function';
    const options = hasFactory ? fourth : third;
    const create = hasFactory ? third : undefined;
    return { key, lifetime, deps, create, dispose: options?.dispose, eager: options?.eager };
  };
}

/**
 * One instance for the app, built on first use.
 *
 * @example
 * singleton(Prices, [Clock]); // a class is its own key
 * singleton(PageSize, [], () => 20);
 */
export const singleton = /* @__PURE__ */ providing('singleton') as Provide<'singleton'>;

/** One instance for each scope. It belongs to the outermost scope that can build it. */
export const scoped = /* @__PURE__ */ providing('scoped') as Provide<'scoped'>;

/** A new instance for each lookup. It is disposed with whoever asked for it. */
export const transient = /* @__PURE__ */ providing('transient') as Provide<'transient'>;

/**
 * A singleton with an async factory, which `start` runs as soon as its dependencies are ready.
 *
 * @example
 * bootable(Database, [Settings], (settings) => connect(settings.url), {
 *   dispose: (database) => database.end(),
 * });
 */
export const bootable = /* @__PURE__ */ providing('bootable') as <
  K extends Key,
  const Deps extends readonly Dependency[],
>(
  key: K,
  deps: Deps,
  factory: FactoryOf<Deps, PromiseLike<ServiceOf<K>>>,
  options?: ProviderOptions<ServiceOf<K>>,
) => Provider<K, Deps[number]>;
