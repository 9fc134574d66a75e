import type { Result } from '@mortise/core';
import type { Effects } from '../channel.ts';
import type { Policy } from '../holders/queue.ts';
import type { StateObserver } from '../state-observer.ts';
import type { UnexpectedFailure } from '../unexpected-failure.ts';
import type { Watchable } from '../watchable.ts';

export interface CommandOptions<Input, Value, F> {
  /** Its name in the log and for failure handlers. */
  readonly name: string;
  readonly run: (input: Input, signal: AbortSignal) => PromiseLike<Result<Value, F>>;
  /** Traces it, and takes the failures that nobody listens for to the app's `FailureHandlers`. */
  readonly observer?: StateObserver | undefined;
  /** The default is `droppable`, so that a double click runs it once. */
  readonly policy?: Policy;
  /** Whether it may start. It is worked out again when a signal or holder that it reads changes. */
  readonly canRun?: () => boolean;
  /** Shows the change at once. Returns what takes it back if the run fails or is cancelled. */
  readonly optimistic?: (input: Input) => () => void;
  /** Reverses a run that is done. */
  readonly undo?: (
    done: { readonly input: Input; readonly value: Value },
    signal: AbortSignal,
  ) => PromiseLike<Result<unknown, NoInfer<F>>>;
}

export interface RunOptions<F> {
  /** Cancels this run. */
  readonly signal?: AbortSignal;
  /** Hears of this run's failure, in place of `failures` and the global handlers. */
  readonly onFailure?: (failure: F | UnexpectedFailure) => void;
}

/** How a run ended. */
export type Outcome<Value, F> =
  | { readonly status: 'done'; readonly value: Value }
  | { readonly status: 'failed'; readonly error: F | UnexpectedFailure }
  | { readonly status: 'blocked' | 'cancelled' };

export interface CommandState<Value, F> {
  readonly isRunning: boolean;
  /** False when `run` would not start. */
  readonly canRun: boolean;
  readonly canUndo: boolean;
  /** The value of the last run that was done, until it is undone. */
  readonly result: Value | undefined;
  /** The last failure, until the next run starts. */
  readonly error: F | UnexpectedFailure | undefined;
}

/** An action whose progress can be watched. Its functions need no `this`, and never reject. */
export interface Command<Input, Value, F> extends Watchable<CommandState<Value, F>>, Disposable {
  readonly run: (input: Input, options?: RunOptions<F>) => Promise<Outcome<Value, F>>;
  /** Reverses the last run that was done, once. */
  readonly undo: (options?: RunOptions<F>) => Promise<Outcome<unknown, F>>;
  /** Cancels the runs that are under way or waiting. */
  readonly cancel: () => void;
  /** While this has a listener, failures do not reach the global handlers. */
  readonly failures: Effects<F | UnexpectedFailure>;
}
