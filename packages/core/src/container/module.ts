import type { AnyIntent } from '../navigation/intent.ts';
import type { AmbientToken, Key, Optional, Resolver, Token } from './key.ts';
import type { Contribution, Provider } from './provider.ts';

declare const intentTypes: unique symbol;

/** What `onStart` and `onStop` are given: the services that their module sees. */
export interface ModuleContext<Visible extends Key = Key> {
  readonly get: Resolver<Visible>['get'];
  readonly find: Resolver<Visible>['find'];
  /** Aborts when the module stops, or when the start fails. */
  readonly signal: AbortSignal;
}

/**
 * A manifest. Its type holds only what it exports, the intents that it brings along, and its name,
 * by which the compiler tells the modules of a long list apart without comparing each pair.
 */
export interface Module<
  Exported extends Key = Key,
  Intents extends AnyIntent = AnyIntent,
  Name extends string = string,
> {
  readonly name: Name;
  readonly imports: readonly Module[];
  readonly requires: readonly Key[];
  readonly providers: readonly Provider[];
  readonly exports: readonly Exported[];
  readonly contributes: readonly Contribution[];
  readonly intents: readonly AnyIntent[];
  readonly onStart: ((context: ModuleContext) => unknown) | undefined;
  readonly onStop: ((context: ModuleContext) => unknown) | undefined;
  /** Its own intents and those of its imports. */
  readonly [intentTypes]: Intents;
}

export type IntentsOf<M extends Module> = M[typeof intentTypes];
type ExportsOf<M extends Module> = M['exports'][number];

// Classes are compared in both directions, or a subclass would pass for its base.
type SameClass<K, Known> = Known extends K ? ([K] extends [Known] ? Known : never) : never;

type Unseen<K, Known> = K extends Optional | AmbientToken
  ? never
  : K extends Token
    ? Exclude<K, Known>
    : [SameClass<K, Known>] extends [never]
      ? K
      : never;

type Complaint<Message extends string, Keys> = [Keys] extends [never]
  ? unknown
  : { [M in Message]: Keys };

// Without a first element to expect, the compiler reads `[...shared, last]` as a plain array.
type Tuple = { readonly 0?: unknown };

type Wired<List extends readonly (Provider | Contribution)[], Visible> = Tuple & {
  [I in keyof List]: Complaint<
    'This module cannot see a dependency. Provide it, import a module that exports it, or require it',
    Unseen<List[I]['deps'][number], Visible>
  >;
};

type Provided<List extends readonly Key[], Available> = Tuple & {
  [I in keyof List]: Complaint<
    'This module neither provides this export nor imports it',
    Unseen<List[I], Available>
  >;
};

// What a module has at hand is spelled out each time. An alias would carry `Imports` along as its
// argument, and the compiler would then walk the whole chain of imports for every module.

/**
 * Declares a module. A dependency that it cannot see, and an export that nothing provides, are
 * compile errors on the offending line.
 *
 * @example
 * export const ordersModule = defineModule({
 *   name: 'd-orders',
 *   imports: [httpModule],
 *   providers: [scoped(OrdersApi, [Http]), scoped(Orders, [OrdersApi])],
 *   exports: [Orders],
 * });
 */
export function defineModule<
  const Name extends string,
  const Imports extends readonly Module[] = readonly never[],
  const Requires extends readonly Key[] = readonly never[],
  const Providers extends readonly Provider[] = readonly never[],
  const Exports extends readonly Key[] = readonly never[],
  const Contributes extends readonly Contribution[] = readonly never[],
  const Intents extends readonly AnyIntent[] = readonly never[],
>(manifest: {
  /** Unique in an app. Faults and logs name the module by it. */
  readonly name: Name;
  /** Modules whose exports this one uses. They join the app with it. */
  readonly imports?: Imports;
  /** Ports: keys that another module exports, or that the app supplies as an override. */
  readonly requires?: Requires;
  readonly providers?: Providers &
    NoInfer<
      Wired<Providers, ExportsOf<Imports[number]> | Providers[number]['key'] | Requires[number]>
    >;
  /** Its own services, or those of its imports, that others may use. */
  readonly exports?: Exports &
    NoInfer<Provided<Exports, ExportsOf<Imports[number]> | Providers[number]['key']>>;
  readonly contributes?: Contributes &
    NoInfer<
      Wired<Contributes, ExportsOf<Imports[number]> | Providers[number]['key'] | Requires[number]>
    >;
  /** The intents that it emits. The app must map each. */
  readonly intents?: Intents;
  /** Runs once every bootable is ready, after the `onStart` of its imports. */
  readonly onStart?: (
    context: NoInfer<
      ModuleContext<ExportsOf<Imports[number]> | Providers[number]['key'] | Requires[number]>
    >,
  ) => unknown;
  /** Runs in reverse module order, before any service is disposed, if the module had started. */
  readonly onStop?: (
    context: NoInfer<
      ModuleContext<ExportsOf<Imports[number]> | Providers[number]['key'] | Requires[number]>
    >,
  ) => unknown;
}): Module<Exports[number], Intents[number] | IntentsOf<Imports[number]>, Name>;
export function defineModule(manifest: Partial<Record<keyof Module, unknown>>): unknown {
  return {
    name: manifest.name,
    imports: manifest.imports ?? [],
    requires: manifest.requires ?? [],
    providers: manifest.providers ?? [],
    exports: manifest.exports ?? [],
    contributes: manifest.contributes ?? [],
    intents: manifest.intents ?? [],
    onStart: manifest.onStart,
    onStop: manifest.onStop,
  };
}
