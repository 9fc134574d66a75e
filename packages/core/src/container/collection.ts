import { ambientToken } from './key.ts';
import type { AmbientToken, Dependency, Key } from './key.ts';
import type { Module } from './module.ts';
import type { Contribution, Factory, FactoryOf } from './provider.ts';
import type { Fault } from './wiring-error.ts';

/** What is known of a contribution without building it. */
export interface Entry<T = unknown, Subject = unknown> {
  readonly module: Module;
  /** A ready-made item itself, or the `subject` given with its factory. */
  readonly subject: Subject;
  /** Looks this one item up: `scope.get(entry.key)`. */
  readonly key: AmbientToken<T>;
}

/** A key whose value is all that modules contribute to it, in module order. */
export interface Collection<
  T = unknown,
  Subject = unknown,
  Name extends string = string,
> extends AmbientToken<readonly T[], Name> {
  /**
   * The same items, unbuilt and with their modules. It depends on none of them, so it can be read
   * at the root, and by a dispatcher that its own handlers depend on.
   */
  readonly entries: AmbientToken<readonly Entry<T, Subject>[]>;
  check?(entries: readonly Entry<unknown, Subject>[], app: Wiring): readonly Fault[];
}

/** What a collection's check may ask about the app. */
export interface Wiring {
  provides(key: Key): boolean;
  entries<T, Subject>(collection: Collection<T, Subject>): readonly Entry<T, Subject>[];
}

export interface CollectionOptions<Subject> {
  /** Adds faults of the collection's own to the `WiringError`. It runs if anything is contributed. */
  readonly check?: (entries: readonly Entry<unknown, Subject>[], app: Wiring) => readonly Fault[];
}

/**
 * Declares an extension point.
 *
 * @example
 * export const HealthChecks = collection('HealthChecks').of<() => Promise<boolean>>();
 */
export function collection<const Name extends string>(
  name: Name,
): {
  of<T, Subject = unknown>(options?: CollectionOptions<Subject>): Collection<T, Subject, Name>;
} {
  return {
    of: <T, Subject>(options?: CollectionOptions<Subject>) => ({
      ...ambientToken<readonly T[], Name>(name),
      entries: ambientToken<readonly Entry<T, Subject>[]>(`${name}.entries`),
      ...options,
    }),
  };
}

/**
 * Adds an item to a collection: ready-made, or built from services that the module sees. A built
 * item is scoped if it reaches a scoped service, and a singleton otherwise.
 *
 * @example
 * contributes: [contribute(HealthChecks, [Database], (database) => () => database.ping())]
 */
export function contribute<T, Subject>(
  collection: Collection<T, Subject>,
  item: NoInfer<T & Subject>,
): Contribution<never>;
export function contribute<T, Subject, const Deps extends readonly Dependency[]>(
  collection: Collection<T, Subject>,
  deps: Deps,
  factory: FactoryOf<Deps, T>,
  ...subject: NoInfer<undefined extends Subject ? [subject?: Subject] : [subject: Subject]>
): Contribution<Deps[number]>;
export function contribute(
  collection: Collection,
  itemOrDeps: unknown,
  factory?: unknown,
  subject?: unknown,
): Contribution {
  return factory
    ? { collection, subject, deps: itemOrDeps as Dependency[], create: factory as Factory }
    : { collection, subject: itemOrDeps, deps: [] };
}
