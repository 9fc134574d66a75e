/** The event types that surely have a handler in one set. */
type Handled<Set> = {
  [Type in keyof Set]-?: undefined extends Set[Type] ? never : Type;
}[keyof Set];

type HandledIn<Queues> = Queues extends readonly [string, infer Set]
  ? Handled<Set>
  : Queues extends readonly [infer First, ...infer Rest]
    ? HandledIn<First> | HandledIn<Rest>
    : never;

type Complaint<Message extends string, Types> = [Types] extends [never]
  ? unknown
  : { [M in Message]: Types };

/**
 * The compiler checks a call once before it has read the handlers, with the default of `Queues`.
 * This marks that default, so that only the second check complains.
 */
export type Unread = { readonly isUnread?: true };

/** Fits any bloc if `Queues` handle exactly the event types `Types`. Otherwise it says what is wrong. */
export type EveryEventHandled<Types, Queues> = 'isUnread' extends keyof Queues
  ? unknown
  : Complaint<
      'This bloc leaves an event without a handler. Add one for',
      Exclude<Types, HandledIn<Queues>>
    > &
      Complaint<
        'This bloc has no such event. Remove or rename the handler for',
        Exclude<HandledIn<Queues>, Types>
      >;
