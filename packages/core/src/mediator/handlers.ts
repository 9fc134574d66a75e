import { collection, contribute } from '../container/collection.ts';
import type { Entry, Wiring } from '../container/collection.ts';
import type { Dependency, ServicesOf } from '../container/key.ts';
import type { Contribution } from '../container/provider.ts';
import type { Fault } from '../container/wiring-error.ts';
import type { AnyMessageType, Message, MessageType } from './message.ts';

type Handler = (payload: unknown) => unknown;
type Declared = readonly Entry<unknown, AnyMessageType>[];

/** Wraps the delivery of every message. It may change the answer, or give one without `next`. */
export type MediatorMiddleware = (
  message: Message,
  next: () => Promise<unknown>,
) => Promise<unknown>;

/** In module order: the first is the outermost. */
export const MediatorMiddleware =
  /* @__PURE__ */ collection('MediatorMiddleware').of<MediatorMiddleware>();

export const Handlers = /* @__PURE__ */ collection('Handlers').of<Handler, AnyMessageType>({
  check: checkHandlers,
});

const Senders = /* @__PURE__ */ collection('Senders').of<AnyMessageType, AnyMessageType>({
  check: checkSenders,
});

/**
 * Answers a request or a query, or listens to a notification. Its dependencies are built when the
 * first message arrives, so they may depend on the `Mediator` themselves.
 *
 * @example
 * contributes: [handle(orderPlaced, [Cart], (order, cart) => cart.refresh())]
 */
export function handle<
  K extends AnyMessageType['kind'],
  Payload,
  Answer,
  const Deps extends readonly Dependency[],
>(
  type: MessageType<K, Payload, Answer>,
  deps: Deps,
  handler: NoInfer<
    (
      payload: Payload,
      ...services: ServicesOf<Deps>
    ) => K extends 'notification' ? unknown : Answer | PromiseLike<Answer>
  >,
): Contribution<Deps[number]> {
  return contribute(
    Handlers,
    deps,
    (...services) =>
      (payload) =>
        handler(payload as Payload, ...services),
    type,
  );
}

/** Says that this module sends a request or a query, so an app with no handler for it is a fault. */
export function sends(type: AnyMessageType<'request' | 'query'>): Contribution<never> {
  return contribute(Senders, type);
}

function checkHandlers(handlers: Declared): Fault[] {
  const firsts = new Map(handlers.toReversed().map((handler) => [handler.subject, handler]));
  return handlers.flatMap((handler) => {
    const { subject, module } = handler;
    const first = firsts.get(subject)!;
    if (subject.kind === 'notification' || first === handler) return [];
    return {
      code: 'duplicate-handler',
      module: module.name,
      subject: { name: subject.name },
      message:
        `${first.module.name} and ${module.name} both handle the ${subject.kind} ${subject.name}.\n` +
        'Keep one handler, or make it a notification.',
    };
  });
}

function checkSenders(senders: Declared, app: Wiring): Fault[] {
  const handled = new Set(app.entries(Handlers).map(({ subject }) => subject));
  return senders
    .filter(({ subject }) => !handled.has(subject))
    .map(({ subject, module }) => ({
      code: 'missing-handler',
      module: module.name,
      subject: { name: subject.name },
      message:
        `${module.name} sends the ${subject.kind} ${subject.name}, which no module handles.\n` +
        'Add the module that handles it to the app, or contribute `handle(…)` for it.',
    }));
}
