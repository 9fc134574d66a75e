import {
  contribute,
  coreModule,
  createApp,
  createMemoryAdapter,
  createMemorySink,
  defineModule,
  LogSinks,
  SecureStorageAdapter,
  Session,
  singleton,
  StorageAdapter,
} from '@mortise/core';
import type {
  App,
  IntentMap,
  Key,
  LogEntry,
  Module,
  NavigationIntent,
  Provider,
  ServiceOf,
} from '@mortise/core';

export interface StartModuleOptions {
  /** Fill the module's ports, and replace services, private ones too. */
  readonly overrides?: readonly Provider[];
  /** Other modules to run beside it. */
  readonly modules?: readonly Module[];
  /** Intents to treat as the app would if it mapped them to `disabled`. */
  readonly disabledIntents?: readonly { readonly type: string }[];
}

/** One module, running in an app of its own. Declare it with `await using`, or call `stop`. */
export interface TestModule extends AsyncDisposable {
  readonly app: App;
  /** A service of the current session, as the module sees it: private ones too. */
  readonly get: <K extends Key>(key: K) => ServiceOf<K>;
  /** The intents emitted so far. */
  readonly intents: readonly NavigationIntent[];
  /** All that has been logged, redacted as any sink gets it. */
  readonly logs: readonly LogEntry[];
  readonly stop: () => Promise<void>;
}

/**
 * Starts a module with its imports. Every intent is mapped, and storage is kept in memory.
 *
 * @example
 * await using cart = await startModule(cartModule, { overrides: [scoped(CartApi, [], fakeApi)] });
 * await cart.get(Cart).add('tarn-jug', 1);
 */
export function startModule(module: Module, options: StartModuleOptions = {}): Promise<TestModule> {
  const intents: NavigationIntent[] = [];
  return startWith(module, options, intents, (event) => (intents.push(event), event));
}

export async function startWith(
  module: Module,
  { overrides = [], modules = [], disabledIntents = [] }: StartModuleOptions,
  intents: readonly NavigationIntent[],
  destinationOf: (event: NavigationIntent) => unknown,
): Promise<TestModule> {
  const isEnabled: IntentMap['isEnabled'] = ({ type }) =>
    !disabledIntents.some((off) => off.type === type);
  const navigation: IntentMap = {
    has: () => true,
    isEnabled,
    resolve: (event) => (isEnabled(event) ? destinationOf(event) : undefined),
  };
  const sink = createMemorySink({ level: 'debug', limit: Infinity });
  const testing = defineModule({ name: 'testing', contributes: [contribute(LogSinks, sink)] });
  const all = [coreModule, testing, module, ...modules];

  const app = createApp({
    modules: all,
    overrides: [...overrides, ...memoryStorage(all, overrides)],
    navigation,
  });
  await app.start();
  const stop = (): Promise<void> => app.stop();
  return {
    app,
    get: (key) => app.get(Session).scope.within(module).get(key),
    intents,
    logs: sink.entries,
    stop,
    [Symbol.asyncDispose]: stop,
  };
}

/** Fills the storage ports that are asked for and that nothing else fills. */
function memoryStorage(listed: readonly Module[], overrides: readonly Provider[]): Provider[] {
  const reached = new Set(listed);
  for (const module of reached) for (const imported of module.imports) reached.add(imported);
  const modules = [...reached];
  const providers = [...overrides, ...modules.flatMap((module) => module.providers)];
  return [StorageAdapter, SecureStorageAdapter]
    .filter((port) => modules.some(({ requires }) => requires.includes(port)))
    .filter((port) => !providers.some(({ key }) => key === port))
    .map((port) => singleton(port, [], createMemoryAdapter));
}
