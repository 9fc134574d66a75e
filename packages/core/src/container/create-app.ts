import { mapIntents, Navigation } from '../navigation/map-intents.ts';
import type { IntentMap } from '../navigation/map-intents.ts';
import { buildGraph } from './build-graph.ts';
import { Container } from './container.ts';
import { describeApp } from './describe.ts';
import type { AppDescription } from './describe.ts';
import { Graph } from './graph.ts';
import type { Module } from './module.ts';
import { constantNode, createNode } from './node.ts';
import type { Provider } from './provider.ts';
import { CurrentScope } from './scope.ts';
import type { Scope } from './scope.ts';

export interface AppOptions {
  /** Their imports join them. */
  readonly modules: readonly Module[];
  /** Fill ports, and replace services, private ones too. */
  readonly overrides?: readonly Provider[];
  /** From `mapIntents`. Needed as soon as a module declares an intent. */
  readonly navigation?: IntentMap;
  /** How long `start`, or opening a scope, may take. The default is 30 seconds. */
  readonly startTimeoutMs?: number;
}

/** The root of the tree of scopes. It owns the singletons. */
export interface App extends Scope {
  /**
   * Runs the bootables, independent ones together, and then each module's `onStart`. If it fails,
   * all that was built is disposed, and it may be called again.
   */
  start(): Promise<void>;
  /** Closes the app for good, as `close` does. */
  stop(): Promise<void>;
  describe(): AppDescription;
}

class Root extends Container implements App {
  #starting: Promise<void> | undefined;
  #stopped = false;

  start(): Promise<void> {
    if (this.#stopped) {
      return Promise.reject(
        new Error('This app has been stopped.\nCreate another to start again.'),
      );
    }
    return (this.#starting ??= this.setUp([]).catch((error: unknown) => {
      this.#starting = undefined;
      if (!this.#stopped) this.reopen();
      throw error;
    }));
  }

  stop(): Promise<void> {
    return this.close();
  }

  override close(): Promise<void> {
    this.#stopped = true;
    return super.close();
  }

  describe(): AppDescription {
    return describeApp(this);
  }
}

/**
 * Composes modules into an app. It checks the whole graph without running a factory, and throws
 * one `WiringError` that lists every fault.
 *
 * @example
 * const app = createApp({ modules: [ordersModule], overrides: [singleton(PageSize, [], () => 20)] });
 * await app.start();
 */
export function createApp(options: AppOptions): App {
  const { navigation = mapIntents([], {}), startTimeoutMs = 30_000 } = options;
  if (!(startTimeoutMs > 0)) {
    throw new RangeError(`startTimeoutMs must be above zero, but it is ${startTimeoutMs}.`);
  }
  const graph = new Graph(undefined, 0);
  // `resolve` answers this key with the asking scope, so it needs no factory.
  graph.nodes.set(
    CurrentScope,
    createNode({ key: CurrentScope, lifetime: 'transient', deps: [] }, undefined, 0),
  );
  graph.nodes.set(Navigation, constantNode(Navigation, navigation));
  return new Root(buildGraph(graph, options), undefined, startTimeoutMs);
}
