import { collection, token } from '@mortise/core';
import type { LogFields, Logger } from '@mortise/core';

/** The least that a command's failure holds. `message` is fit to show a user. */
export interface Failure {
  readonly kind: string;
  readonly message: string;
}

export type FailureHandler = (failure: Failure, command: string) => void;

/**
 * Hear of each failed command that has no listener of its own.
 *
 * @example
 * contribute(FailureHandlers, [Toasts], (toasts) => ({ message }) => {
 *   toasts.show({ tone: 'danger', message });
 * });
 */
export const FailureHandlers = /* @__PURE__ */ collection('FailureHandlers').of<FailureHandler>();

/** The `trace` field of a log entry. */
export type Trace = 'event' | 'dropped' | 'transition' | 'effect' | 'command' | 'closed';

/** Ties holders and commands to the app: it logs what they do, and routes unheard failures. */
export interface StateObserver {
  trace(holder: string, trace: Trace, fields?: LogFields): void;
  /** A command failed, and had no listener of its own. */
  failed(holder: string, failure: Failure): void;
  threw(holder: string, error: unknown): void;
}

/** Each module's holders log under that module's name. */
export const StateObserver = /* @__PURE__ */ token('StateObserver').of<StateObserver>({
  forModule: (observer, module) =>
    observer instanceof LoggingObserver ? observer.forModule(module) : observer,
});

export class LoggingObserver implements StateObserver {
  readonly #logger: Logger | undefined;
  readonly #handlers: readonly FailureHandler[];

  constructor(logger?: Logger, handlers: readonly FailureHandler[] = []) {
    this.#logger = logger;
    this.#handlers = handlers;
  }

  forModule(module: string): StateObserver {
    return new LoggingObserver(this.#logger?.child({ module }), this.#handlers);
  }

  trace(holder: string, trace: Trace, fields?: LogFields): void {
    this.#logger?.debug(`${holder}: ${trace}`, { holder, trace, ...fields });
  }

  failed(holder: string, failure: Failure): void {
    this.#logger?.warn(`${holder} failed`, { holder, failure });
    for (const handle of this.#handlers) {
      try {
        handle(failure, holder);
      } catch (error) {
        this.threw(`A failure handler for ${holder}`, error);
      }
    }
  }

  /** With no logger, the error is left uncaught, so that a bug is never silent. */
  threw(holder: string, error: unknown): void {
    if (this.#logger) return this.#logger.error(`${holder} threw`, { holder, error });
    queueMicrotask(() => {
      throw error;
    });
  }
}
