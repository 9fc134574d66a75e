import { buildGraph } from './build-graph.ts';
import { label } from './faults.ts';
import { Graph } from './graph.ts';
import type { Key, Resolver, ServiceOf } from './key.ts';
import { lookUp } from './look-up.ts';
import type { Module, ModuleContext } from './module.ts';
import type { Disposer, Node, Owner } from './node.ts';
import { resolve } from './resolve.ts';
import type { Scope, ScopeOptions } from './scope.ts';
import { recording, StartUp, stepFailed } from './start-up.ts';

const closedError = (key?: Key): Error =>
  new Error(
    `This scope is closed, so it cannot ${key ? `give out ${key.name}` : 'open another'}.\n` +
      'Something that it owned is still at work: end that work when its owner is disposed.',
  );

/** The app, or one scope in its tree. */
export class Container implements Scope, Owner {
  readonly graph: Graph;
  readonly parent: Container | undefined;
  readonly depth: number;
  readonly owned: WeakSet<object>;
  instances: unknown[] | undefined = undefined;
  disposers: Disposer[] | undefined = undefined;
  closed = false;
  readonly #timeoutMs: number;
  children: Set<Container> | undefined;
  #closing: Promise<void> | undefined;
  /** Only for a container that had something to start. */
  #run: { controller: AbortController; started: Module[]; over: boolean } | undefined;

  constructor(graph: Graph, parent: Container | undefined, timeoutMs: number) {
    this.graph = graph;
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
    this.owned = parent?.owned ?? new WeakSet();
    this.#timeoutMs = timeoutMs;
  }

  get<K extends Key>(key: K): ServiceOf<K> {
    if (this.closed) throw closedError(key);
    return (this.graph.given.get(key) ?? this.#build(key)) as ServiceOf<K>;
  }

  find<K extends Key>(key: K): ServiceOf<K> | undefined {
    if (this.closed) throw closedError(key);
    return lookUp(this.graph, this, undefined, key, false) as ServiceOf<K> | undefined;
  }

  within(module: Module): Resolver {
    if (this.graph.module(module.name) !== module) {
      throw new Error(`${module.name} is not a module of this scope.\nAdd it to \`modules\`.`);
    }
    return this.#resolver(module, () => this.closed);
  }

  async openScope(options?: ScopeOptions): Promise<Scope> {
    if (this.closed) throw closedError();
    const hasLayer = options?.overrides?.length || options?.modules?.length;
    const graph = hasLayer
      ? buildGraph(new Graph(this.graph, this.depth + 1), options!)
      : this.graph;
    const child = new Container(graph, this, this.#timeoutMs);
    (this.children ??= new Set()).add(child);

    // The app's eager services belong to each outermost scope, unless its layer replaces them.
    let eager = this.depth === 0 ? this.graph.eager : [];
    if (hasLayer) {
      eager = [...eager.filter((node) => !graph.nodes.has(node.provider.key)), ...graph.eager];
    }
    if (hasLayer || eager.length > 0) await child.setUp(eager);
    return child;
  }

  close(): Promise<void> {
    return this.#close();
  }

  #close(): Promise<void> {
    if (this.closed) return this.#closing ?? Promise.resolve();
    this.closed = true;
    const children = this.children && [...this.children].map((child) => child.close());
    this.#closing = this.#tearDown(children);
    this.#run?.controller.abort();
    return this.#closing;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Starts what this container's own layer adds, and `eager`. If that fails, it closes. */
  protected async setUp(eager: readonly Node[]): Promise<void> {
    const ownsLayer = this.graph.depth === this.depth;
    const modules = ownsLayer
      ? [...this.graph.modules.values()].filter(({ onStart, onStop }) => onStart ?? onStop)
      : [];
    const boots = ownsLayer && this.graph.boots;
    if (!boots && eager.length === 0 && modules.length === 0) return;

    const started: Module[] = [];
    const run = (this.#run = { controller: new AbortController(), started, over: false });
    const startUp = new StartUp(run.controller.signal);
    try {
      await startUp.run(async () => {
        if (boots) await startUp.boot(this.graph.order, this);
        for (const node of eager) await startUp.step(label(node), () => void resolve(node, this));
        for (const module of modules) {
          const [context, replay] = recording(this.#context(module, run));
          await startUp.step(
            module.name,
            () => module.onStart?.(context),
            () => started.push(module),
            () => module.onStop?.(replay),
          );
        }
      }, this.#timeoutMs);
    } catch (error) {
      await this.#close().catch((more: Error) => {
        throw new AggregateError([error, more], `${(error as Error).message}\n${more.message}`);
      });
      throw error;
    }
  }

  /** Undoes `close`, so that a failed start can be tried again. */
  protected reopen(): void {
    this.closed = false;
    this.#closing = this.#run = undefined;
  }

  async #tearDown(children: Promise<void>[] | undefined): Promise<void> {
    const errors: Error[] = [];
    // This always yields, so no disposer runs before `close` has returned.
    const outcomes = await (children && Promise.allSettled(children));
    outcomes?.forEach((child) => {
      if (child.status === 'rejected') errors.push(...(child.reason as AggregateError).errors);
    });

    const run = this.#run;
    if (run) {
      for (const module of run.started.toReversed()) {
        try {
          await module.onStop?.(this.#context(module, run));
        } catch (error) {
          errors.push(stepFailed(module.name, 'stop', error));
        }
      }
      run.over = true;
    }

    for (let last = this.disposers?.pop(); last; last = this.disposers?.pop()) {
      try {
        await last.dispose();
      } catch (error) {
        errors.push(stepFailed(label(last.node), 'dispose', error));
      }
      if (last.claimed) this.owned.delete(last.claimed);
    }

    this.instances = undefined;
    if (this.graph.depth === this.depth) {
      this.graph.given.clear();
      for (const node of this.graph.order) {
        node.built = false;
        node.value = undefined;
      }
    }
    this.parent?.children!.delete(this);
    if (errors.length > 0) {
      throw new AggregateError(errors, errors.map((error) => error.message).join('\n'));
    }
  }

  #build(key: Key): unknown {
    const { graph } = this;
    const node = graph.node(key);
    if (!node?.exported || (node.scopedBy && !this.parent)) {
      return lookUp(graph, this, undefined, key, true);
    }
    const service = resolve(node, this);
    if (node.built) graph.given.set(key, service);
    return service;
  }

  /** Unlike `within`, it still answers while modules are stopping. */
  #context(module: Module, run: { controller: AbortController; over: boolean }): ModuleContext {
    return { ...this.#resolver(module, () => run.over), signal: run.controller.signal };
  }

  #resolver(module: Module, isClosed: () => boolean): Resolver {
    const looking = (required: boolean) => (key: Key) => {
      if (isClosed()) throw closedError(key);
      return lookUp(this.graph, this, module, key, required);
    };
    return { get: looking(true), find: looking(false) } as Resolver;
  }
}
