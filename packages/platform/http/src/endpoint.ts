import type { $ZodType, input, output } from 'zod/v4/core';

/** A schema from `zod` or `zod/mini`. */
export type Schema = $ZodType;

/**
 * One operation of an HTTP API. Its schemas describe what travels: the sender writes a schema's
 * input, and the receiver gets its output. So a client and a server can share one declaration.
 */
export interface Endpoint {
  readonly method: 'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Follows the client's base URL. A segment written `:name` is a parameter. */
  readonly path: `/${string}`;
  /** An object of strings, numbers, booleans and lists of those. */
  readonly query?: Schema;
  /** Sent as JSON, unless the value is a `Blob` or `FormData`. */
  readonly body?: Schema;
  /** The body of a 2xx response. Without it, a call resolves to `undefined`. */
  readonly response?: Schema;
  /** With `blob`, a 2xx body reaches the `response` schema as a `Blob`. The default is `json`. */
  readonly responseType?: 'json' | 'blob';
  /** The body of any other response. */
  readonly error?: Schema;
  /** Replaces the client's `timeoutMs`, as a long transfer needs to. */
  readonly timeoutMs?: number;
  /** Replaces the client's `maxResponseBytes`. */
  readonly maxResponseBytes?: number;
  /** Tells interceptors to attach no credentials. */
  readonly anonymous?: boolean;
  /** Marks a POST or PATCH that is safe to repeat, such as a GraphQL query, so that it is retried. */
  readonly idempotent?: boolean;
  /** For an API that can refuse a token without a 401. Say so only if nothing was carried out. */
  readonly refusesToken?: (response: { status: number; body: string }) => boolean;
}

/**
 * Declares an endpoint. The result is plain data, so importing it brings in no HTTP client.
 *
 * @example
 * const getOrder = endpoint({ method: 'GET', path: '/orders/:id', response: Order });
 */
/* @__NO_SIDE_EFFECTS__ */
export function endpoint<const E extends Endpoint>(
  definition: E & Record<Exclude<keyof E, keyof Endpoint>, never>,
): E {
  return definition;
}

type Part = 'query' | 'body' | 'response' | 'error';

/** What the sender of one part of an endpoint writes: `InputOf<typeof listOrders, 'query'>`. */
export type InputOf<E, P extends Part> = E extends Record<P, Schema> ? input<E[P]> : undefined;

/** What the receiver of one part of an endpoint gets: `OutputOf<typeof getOrder, 'response'>`. */
export type OutputOf<E, P extends Part> = E extends Record<P, Schema> ? output<E[P]> : undefined;

/** The names of a path's parameters: `'id' | 'line'` for `/orders/:id/lines/:line`. */
export type ParamName<Path extends string> = Path extends `${string}/:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Tail}`
    ? Name | ParamName<`/${Tail}`>
    : Rest
  : never;
