declare const answerType: unique symbol;

type Kind = 'request' | 'query' | 'notification';

/** What is sent or published. Made by calling its type. */
export interface Message<K extends Kind = Kind, Payload = unknown, Answer = unknown> {
  readonly type: AnyMessageType<K>;
  readonly payload: Payload;
  readonly [answerType]: Answer;
}

export interface AnyMessageType<K extends Kind = Kind> {
  readonly kind: K;
  /** For faults and logs. Types are compared by identity. */
  readonly name: string;
}

/** A declared request, query or notification. Call it to make a message. */
export interface MessageType<K extends Kind, Payload, Answer> extends AnyMessageType<K> {
  (payload: Payload): Message<K, Payload, Answer>;
}

interface Asking<K extends Kind> {
  of<Payload = void, Answer = void>(): MessageType<K, Payload, Answer>;
}

function declare<K extends Kind>(kind: K, name: string): Asking<K> {
  return {
    of<Payload, Answer>() {
      const type = (payload: Payload): unknown => ({ type, payload });
      Object.defineProperties(type, { kind: { value: kind }, name: { value: name } });
      return type as MessageType<K, Payload, Answer>;
    },
  };
}

/**
 * Declares something that exactly one module does for the others.
 *
 * @example
 * export const requireSignIn = request('account.requireSignIn').of<{ reason: string }, boolean>();
 */
export function request(name: string): Asking<'request'> {
  return declare('request', name);
}

/** Declares a request whose last answer can be watched, for as long as the session lasts. */
export function query(name: string): Asking<'query'> {
  return declare('query', name);
}

/** Declares a fact that any number of modules may listen to. Name it in the past tense. */
export function notification(name: string): {
  of<Payload = void>(): MessageType<'notification', Payload, void>;
} {
  return declare('notification', name);
}
