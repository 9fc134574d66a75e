import { Cubit } from './cubit.ts';
import type { EveryEventHandled, Unread } from './every-event-handled.ts';
import { Queue } from './queue.ts';
import type { Policy } from './queue.ts';

/** What a handler works with. Once `signal` has aborted, `emit` and `effect` do nothing. */
export interface HandlerContext<State, Effect = never> {
  readonly emit: (state: State) => void;
  readonly effect: (effect: Effect) => void;
  /** Aborts when the bloc closes, or when a later event restarts the queue. */
  readonly signal: AbortSignal;
}

type Handler<Event, State, Effect> = (
  event: Event,
  context: HandlerContext<State, Effect>,
) => void | PromiseLike<void>;

type Handlers<Event extends { readonly type: string }, State, Effect> = {
  readonly [Type in Event['type']]?: Handler<Event & { readonly type: Type }, State, Effect>;
};

type QueueOf<Event extends { readonly type: string }, State, Effect> = readonly [
  policy: Policy,
  handlers: Handlers<Event, State, Effect>,
];

type QueueArguments<Event extends { readonly type: string }, State, Effect> =
  QueueOf<Event, State, Effect> | readonly QueueOf<Event, State, Effect>[];

/**
 * Holds one state, which changes in answer to events.
 *
 * @example
 * class Search extends Bloc<{ type: 'typed'; text: string }, readonly string[]> {
 *   constructor(api: SearchApi, observer: StateObserver) {
 *     super([], { observer });
 *     this.onEvery('restartable', {
 *       typed: async ({ text }, { emit, signal }) => emit(await api.find(text, signal)),
 *     });
 *   }
 * }
 */
export abstract class Bloc<
  Event extends { readonly type: string },
  State,
  Effect = never,
> extends Cubit<State, Effect> {
  readonly #routes = new Map<string, { queue: Queue; handler: Handler<Event, State, Effect> }>();

  /** Hands an event to its handler. After the bloc has closed, it does nothing. */
  add(event: Event): void {
    if (this.closed) return;
    const route = this.#routes.get(event.type);
    if (!route) {
      throw new Error(
        `${this.name} has no handler for "${event.type}".\nAdd one with \`this.on\` in its constructor.`,
      );
    }
    this.observer.trace(this.name, 'event', { event });
    const isTaken = route.queue.add((signal) => this.#handle(route.handler, event, signal));
    if (!isTaken) this.observer.trace(this.name, 'dropped', { event });
  }

  /**
   * Registers handlers by event type. Those of one call share one queue, under `policy`. Unlike
   * `onEvery`, it takes any number of them, so a missing handler shows only when `add` throws.
   */
  protected on(policy: Policy, handlers: Handlers<Event, State, Effect>): void {
    const queue = new Queue(policy, this.signal);
    for (const [type, handler] of Object.entries(handlers)) {
      if (this.#routes.has(type)) {
        throw new Error(`${this.name} has two handlers for "${type}".\nJoin them, or remove one.`);
      }
      this.#routes.set(type, { queue, handler: handler as Handler<Event, State, Effect> });
    }
  }

  /**
   * Registers all the handlers at once, so an event without one does not compile. It takes what
   * `on` takes, or several such pairs. Each pair is a queue of its own.
   *
   * @example
   * this.onEvery(['restartable', { typed, cleared }], ['sequential', { saved }]);
   */
  protected onEvery<
    const Queues extends QueueArguments<Event, State, Effect> = QueueArguments<
      Event,
      State,
      Effect
    > &
      Unread,
  >(this: NoInfer<EveryEventHandled<Event['type'], Queues>>, ...queues: Queues): void {
    const bloc = this as Bloc<Event, State, Effect>;
    const pairs = typeof queues[0] === 'string' ? [queues] : queues;
    for (const pair of pairs as readonly QueueOf<Event, State, Effect>[]) bloc.on(...pair);
  }

  #handle(
    handler: Handler<Event, State, Effect>,
    event: Event,
    signal: AbortSignal,
  ): Promise<void> | undefined {
    const report = (error: unknown): undefined => {
      // Aborted work commonly ends by throwing, and that is no bug.
      if (!signal.aborted) this.observer.threw(this.name, error);
    };
    try {
      const running = handler(event, {
        signal,
        emit: (state) => {
          if (!signal.aborted) this.emit(state, event);
        },
        effect: (effect) => {
          if (!signal.aborted) this.effect(effect);
        },
      });
      return running ? Promise.resolve(running).catch(report) : undefined;
    } catch (error) {
      return report(error);
    }
  }
}
