import type { ReadonlySignal } from '@preact/signals-core';
import { token } from '../container/key.ts';
import type { Message, MessageType } from './message.ts';

/** Carries messages between modules that do not know each other. Each session has its own. */
export interface Mediator {
  /** Resolves to the handler's answer, and rejects if the handler throws. */
  send<Answer>(message: Message<'request' | 'query', unknown, Answer>): Promise<Answer>;
  /** The last answer to a query with this payload, whoever sent it. Payloads compare by value. */
  lastAnswer<Answer>(
    message: Message<'query', unknown, Answer>,
  ): ReadonlySignal<Answer | undefined>;
  /** Tells every listener at once, and waits for them all. One that throws is logged. */
  publish(message: Message<'notification'>): Promise<void>;
  /** Listens until the returned function is called. A module listens for good with `handle`. */
  on<Payload>(
    type: MessageType<'notification', Payload, void>,
    listener: (payload: Payload) => unknown,
  ): () => void;
}

export const Mediator = /* @__PURE__ */ token('Mediator').of<Mediator>();
