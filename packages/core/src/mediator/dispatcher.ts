import { signal } from '@preact/signals-core';
import type { ReadonlySignal, Signal } from '@preact/signals-core';
import type { Scope } from '../container/scope.ts';
import type { Logger } from '../logging/logger.ts';
import { Handlers, MediatorMiddleware } from './handlers.ts';
import type { AnyMessageType, Message, MessageType } from './message.ts';
import type { Mediator } from './mediator.ts';

interface LastAnswer {
  readonly value: Signal<unknown>;
  asked: number;
  answered: number;
}

/** Plain JSON would depend on the order of fields, make all sets alike, and throw at a bigint. */
function comparable(_name: string, value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Set || value instanceof Map) return [...value];
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1)));
}

export class Dispatcher implements Mediator {
  readonly #scope: Scope;
  readonly #logger: Logger;
  readonly #listeners = new Set<{ type: AnyMessageType; listener: (payload: never) => unknown }>();
  readonly #answers = new Map<AnyMessageType, Map<string | undefined, LastAnswer>>();

  constructor(scope: Scope, logger: Logger) {
    this.#scope = scope;
    this.#logger = logger;
  }

  async send<Answer>(message: Message<'request' | 'query', unknown, Answer>): Promise<Answer> {
    const { type, payload } = message;
    const last = type.kind === 'query' ? this.#lastAnswer(message) : undefined;
    const turn = last ? ++last.asked : 0;

    const answer = await this.#throughMiddleware(message, async () => {
      const [handler] = this.#handlers(type);
      if (handler) return handler(payload);
      throw new Error(
        `No module handles the ${type.kind} ${type.name}.\n` +
          'Contribute `sends(…)` for it in the sending module, and `createApp` will find this.',
      );
    });

    if (last && turn > last.answered && !this.#scope.closed) {
      last.answered = turn;
      last.value.value = answer;
    }
    return answer as Answer;
  }

  lastAnswer<Answer>(
    message: Message<'query', unknown, Answer>,
  ): ReadonlySignal<Answer | undefined> {
    return this.#lastAnswer(message).value as Signal<Answer | undefined>;
  }

  async publish(message: Message<'notification'>): Promise<void> {
    // Work may finish after its session has, and then nobody is left to tell.
    if (this.#scope.closed) return;
    const { type, payload } = message;
    await this.#throughMiddleware(message, async () => {
      const added = [...this.#listeners].filter((each) => each.type === type);
      const listeners = [...this.#handlers(type), ...added.map((each) => each.listener)];
      await Promise.all(
        listeners.map(async (listener) => {
          try {
            await listener(payload as never);
          } catch (error) {
            this.#logger.error(`A listener to ${type.name} failed`, { error });
          }
        }),
      );
    });
  }

  on<Payload>(
    type: MessageType<'notification', Payload, void>,
    listener: (payload: Payload) => unknown,
  ): () => void {
    const subscription = { type, listener };
    this.#listeners.add(subscription);
    return () => void this.#listeners.delete(subscription);
  }

  #handlers(type: AnyMessageType): ((payload: unknown) => unknown)[] {
    return this.#scope
      .get(Handlers.entries)
      .filter(({ subject }) => subject === type)
      .map(
        ({ key }) =>
          (payload) =>
            this.#scope.get(key)(payload),
      );
  }

  #throughMiddleware(message: Message, deliver: () => Promise<unknown>): Promise<unknown> {
    return this.#scope
      .get(MediatorMiddleware)
      .reduceRight<typeof deliver>(
        (next, middleware) => () => middleware(message, next),
        deliver,
      )();
  }

  #lastAnswer({ type, payload }: Message): LastAnswer {
    const byPayload = this.#answers.get(type) ?? new Map<string | undefined, LastAnswer>();
    const id = JSON.stringify(payload, comparable);
    const last = byPayload.get(id) ?? { value: signal<unknown>(undefined), asked: 0, answered: 0 };
    this.#answers.set(type, byPayload.set(id, last));
    return last;
  }
}
