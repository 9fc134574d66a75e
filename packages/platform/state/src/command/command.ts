import type { Result } from '@mortise/core';
import { batch, computed, signal } from '@preact/signals-core';
import { Channel } from '../channel.ts';
import { LoggingObserver } from '../state-observer.ts';
import type { Failure } from '../state-observer.ts';
import { unexpectedFailure } from '../unexpected-failure.ts';
import type { UnexpectedFailure } from '../unexpected-failure.ts';
import type { Command, CommandOptions, Outcome, RunOptions } from './command-types.ts';

interface Job<T, F> {
  readonly prepare?: () => (() => void) | undefined;
  readonly work: (signal: AbortSignal) => PromiseLike<Result<T, F>>;
  readonly onDone: (value: T) => void;
}

/**
 * Makes an action that always settles: done, failed, blocked or cancelled.
 *
 * @example
 * const save = command({ name: 'save', observer, run: (note: Note, signal) => api.save(note, signal) });
 * const outcome = await save.run(note);
 */
export function command<Input = void, Value = void, F extends Failure = never>(
  options: CommandOptions<Input, Value, F>,
): Command<Input, Value, F> {
  const { name, policy = 'droppable', observer = new LoggingObserver() } = options;
  const failures = new Channel<F | UnexpectedFailure>();
  const runs = signal<readonly AbortController[]>([]);
  const last = signal<{ input: Input; value: Value } | undefined>(undefined);
  const error = signal<F | UnexpectedFailure | undefined>(undefined);
  const closed = signal(false);
  let settled: Promise<unknown> = Promise.resolve();

  const isRunning = computed(() => runs.value.length > 0);
  const canRun = computed(
    () =>
      !closed.value && !(policy === 'droppable' && isRunning.value) && (options.canRun?.() ?? true),
  );
  const canUndo = computed(
    () => !!options.undo && !!last.value && !isRunning.value && !closed.value,
  );
  const state = computed(() => ({
    isRunning: isRunning.value,
    canRun: canRun.value,
    canUndo: canUndo.value,
    result: last.value?.value,
    error: error.value,
  }));

  /** Newest first, so that each rollback finds the state that its change left. */
  const cancel = (): void =>
    batch(() =>
      runs
        .peek()
        .toReversed()
        .forEach((run) => run.abort()),
    );

  /** Nothing that a callback throws may keep a run from settling. */
  function guarded(callback: () => void): void {
    try {
      callback();
    } catch (thrown) {
      observer.threw(name, thrown);
    }
  }

  function refuse(status: 'blocked' | 'cancelled'): Promise<Outcome<never, F>> {
    observer.trace(name, 'command', { status });
    return Promise.resolve({ status });
  }

  function start<T>(job: Job<T, F>, local: RunOptions<F> = {}): Promise<Outcome<T, F>> {
    if (local.signal?.aborted) return refuse('cancelled');
    if (policy === 'restartable') cancel();
    const run = new AbortController();
    const turn = policy === 'sequential' && isRunning.peek() ? settled : undefined;
    let rollBack: (() => void) | undefined;

    const ending = new Promise<Outcome<T, F>>((resolve) => {
      const abort = (): void => run.abort();
      const settle = (outcome: Outcome<T, F>): void => {
        if (!runs.peek().includes(run)) return;
        local.signal?.removeEventListener('abort', abort);
        observer.trace(name, 'command', { status: outcome.status });
        resolve(outcome);
        guarded(() =>
          batch(() => {
            runs.value = runs.peek().filter((other) => other !== run);
            if (outcome.status === 'failed') error.value = outcome.error;
            if (outcome.status === 'done') job.onDone(outcome.value);
            else rollBack?.();
          }),
        );
        if (outcome.status !== 'failed') return;
        guarded(() => {
          if (local.onFailure) local.onFailure(outcome.error);
          else if (!failures.send(outcome.error)) observer.failed(name, outcome.error);
        });
      };
      const perform = async (): Promise<void> => {
        batch(() => {
          runs.value = [...runs.peek(), run];
          error.value = undefined;
          rollBack = job.prepare?.();
        });
        if (turn) await turn;
        if (run.signal.aborted) return;
        const result = await job.work(run.signal);
        if (result.isOk()) settle({ status: 'done', value: result.value });
        else settle({ status: 'failed', error: result.error });
      };
      local.signal?.addEventListener('abort', abort);
      run.signal.addEventListener('abort', () => settle({ status: 'cancelled' }));
      observer.trace(name, 'command', { status: 'started' });
      perform().catch((thrown: unknown) => {
        if (!run.signal.aborted) observer.threw(name, thrown);
        settle({ status: 'failed', error: unexpectedFailure(thrown) });
      });
    });
    // A run that is cancelled while it waits must not let the next one overtake.
    settled = turn ? turn.then(() => ending) : ending;
    return ending;
  }

  return {
    failures,
    cancel,
    peek: () => state.peek(),
    subscribe: (listener) => state.subscribe(listener),
    run(input, local) {
      if (!canRun.peek()) return refuse('blocked');
      const job: Job<Value, F> = {
        prepare: () => options.optimistic?.(input),
        work: (aborted) => options.run(input, aborted),
        onDone: (value) => (last.value = { input, value }),
      };
      return start(job, local);
    },
    undo(local) {
      const { undo } = options;
      const done = last.peek();
      if (!undo || !done || !canUndo.peek()) return refuse('blocked');
      const onDone = (): void => {
        if (last.peek() === done) last.value = undefined;
      };
      return start({ work: (aborted) => undo(done, aborted), onDone }, local);
    },
    [Symbol.dispose]() {
      closed.value = true;
      cancel();
      failures.clear();
    },
  };
}
