import { claim } from './claim.ts';
import { label } from './faults.ts';
import type { Key } from './key.ts';
import type { ModuleContext } from './module.ts';
import type { Node, Owner } from './node.ts';
import { callFactory, keep } from './resolve.ts';

/** The error for a step that threw: it names the step, and keeps what was thrown as its cause. */
export function stepFailed(step: string, verb: string, cause: unknown): Error {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new Error(`${step} failed to ${verb}: ${reason}`, { cause });
}

/**
 * Splits a context in two: the second repeats the answers of the first, even once the scope has
 * closed. That is how `onStop` reaches what a straggling `onStart` has set going.
 */
export function recording(context: ModuleContext): [record: ModuleContext, replay: ModuleContext] {
  const given = new Map<Key, unknown>();
  const record = (look: (key: Key) => unknown) => (key: Key) => given.set(key, look(key)).get(key);
  const replay = (look: (key: Key) => unknown) => (key: Key) =>
    given.has(key) ? given.get(key) : look(key);
  const through = (wrap: typeof record) =>
    ({ ...context, get: wrap(context.get), find: wrap(context.find) }) as ModuleContext;
  return [through(record), through(replay)];
}

const isBootable = (node: Node): boolean => node.provider.lifetime === 'bootable';

/** The nearest bootables that `node` reaches and that have not started. */
function unreadyBeneath(node: Node): Node[] {
  const reached = new Set(node.deps);
  for (const dep of reached) if (!isBootable(dep)) for (const next of dep.deps) reached.add(next);
  return [...reached].filter((dep) => isBootable(dep) && !dep.built);
}

/** One attempt to start a scope. It knows who is running and who waits, for when time runs out. */
export class StartUp {
  readonly #signal: AbortSignal;
  readonly #running = new Set<{ readonly name: string }>();
  readonly #waiting = new Set<Node>();

  constructor(signal: AbortSignal) {
    this.#signal = signal;
  }

  /** Runs `work` until it ends, the signal aborts or time runs out. */
  run(work: () => Promise<void>, timeoutMs: number): Promise<void> {
    const signal = this.#signal;
    let timer: ReturnType<typeof setTimeout> | undefined;
    return new Promise<void>((resolve, reject) => {
      // Timers overflow past 2³¹ ms and fire at once; a limit that long means none.
      if (timeoutMs < 2 ** 31) timer = setTimeout(() => reject(this.#late(timeoutMs)), timeoutMs);
      signal.addEventListener('abort', () => reject(new Error('Closed while it was starting.')));
      work().then(resolve, reject);
    }).finally(() => clearTimeout(timer));
  }

  /**
   * Runs one step. A step cannot be interrupted, so one that ends after the attempt was given up
   * is undone on the spot; `record` is given any other, before anything else can run.
   */
  async step<T>(
    name: string,
    start: () => T,
    record?: (result: Awaited<T>) => void,
    undo?: (result: Awaited<T>) => unknown,
  ): Promise<void> {
    this.#signal.throwIfAborted();
    const step = { name };
    this.#running.add(step);
    try {
      const result = await start();
      if (this.#signal.aborted) await undo?.(result);
      else record?.(result);
    } catch (error) {
      throw stepFailed(name, 'start', error);
    } finally {
      this.#running.delete(step);
    }
  }

  /** Starts each bootable as soon as those that it reaches, through any service, are ready. */
  async boot(order: readonly Node[], owner: Owner): Promise<void> {
    const ready = new Map<Node, Promise<unknown>>();
    for (const node of order) {
      const awaited = node.deps.flatMap((dep) => ready.get(dep) ?? []);
      if (isBootable(node)) {
        this.#waiting.add(node);
        ready.set(
          node,
          Promise.all(awaited).then(() => this.#bootOne(node, owner)),
        );
      } else if (awaited.length > 0) {
        ready.set(node, Promise.all(awaited));
      }
    }
    await Promise.all(ready.values());
  }

  #bootOne(node: Node, owner: Owner): Promise<void> {
    this.#waiting.delete(node);
    return this.step(
      label(node),
      () => callFactory(node, owner),
      (service) => keep(node, service, owner),
      (service) => claim(node, service, owner)?.dispose(),
    );
  }

  #late(timeoutMs: number): Error {
    const lines = [`The start timed out after ${timeoutMs} ms.`];
    for (const { name } of this.#running) lines.push(`${name} is pending.`);
    for (const node of this.#waiting) {
      lines.push(`${label(node)} waits on ${unreadyBeneath(node).map(label).join(', ')}.`);
    }
    lines.push('Find what holds up the pending steps, or raise `startTimeoutMs`.');
    return new Error(lines.join('\n'));
  }
}
