import { err } from '@mortise/core';
import { endpoint, type AccessTokens, type HttpClient } from '@mortise/http';
import * as z from 'zod/mini';
import { Connection } from './connection.ts';
import type { GraphqlDocument } from './document.ts';
import type { GraphqlError, GraphqlResult } from './failure.ts';
import { prepare } from './operation.ts';
import { decodeReply, errorsOf, refusesToken } from './reply.ts';
import { subscribe, type SubscribeOptions } from './subscription.ts';

/** The settings of a client. */
export interface GraphqlClientOptions {
  /** Follows the HTTP client's base URL. The default is `/graphql`. */
  readonly path?: `/${string}`;
  /** Where subscriptions connect: a ws(s) or http(s) URL, or in a browser a path. */
  readonly socketUrl?: string;
  /** Spots a refused token. The default looks for the code `UNAUTHENTICATED`. */
  readonly isAuthError?: (error: GraphqlError) => boolean;
  /** How often the socket pings, and how long it waits for an answer. The default is 15 seconds. */
  readonly pingIntervalMs?: number;
  /** The wait before reconnecting, given how many attempts have failed since a good connection. */
  readonly reconnectDelayMs?: (failures: number) => number;
}

/** What `query` and `mutate` take besides variables. */
export interface RequestOptions {
  readonly headers?: Readonly<Record<string, string>>;
  /** Sent as `Idempotency-Key`. It lets a mutation be retried. */
  readonly idempotencyKey?: string;
  /** Tells interceptors to attach no credentials. */
  readonly anonymous?: boolean;
  readonly signal?: AbortSignal;
}

type Arguments<Variables, Options> = {} extends Variables
  ? [options?: Options & { readonly variables?: Variables }]
  : [options: Options & { readonly variables: Variables }];

type Request = <Data, Variables>(
  document: GraphqlDocument<Data, Variables>,
  ...options: Arguments<NoInfer<Variables>, RequestOptions>
) => Promise<GraphqlResult<Data>>;

/** Runs documents. A method throws only if its document is not one operation of its kind. */
export interface GraphqlClient {
  /** Counts as idempotent, so the HTTP client may retry it. */
  readonly query: Request;
  readonly mutate: Request;
  /** Connects when iterated, and reconnects until the server completes it or the loop is left. */
  readonly subscribe: <Data, Variables>(
    document: GraphqlDocument<Data, Variables>,
    ...options: Arguments<NoInfer<Variables>, SubscribeOptions>
  ) => AsyncIterable<GraphqlResult<Data>>;
  /** Cancels the calls in flight and ends the subscriptions, and every later one. */
  readonly close: () => void;
}

type Unchecked<Options> = Options & { readonly variables?: unknown };

/**
 * Builds a client over an HTTP client. `tokens` serve the socket alone, which no interceptor sees.
 * In an app made of modules, import `graphqlModule` instead.
 *
 * @example
 * const graphql = createGraphqlClient(http, { socketUrl: 'wss://shop.example/api/graphql' });
 * const stock = await graphql.query(getStock, { variables: { id } });
 */
export function createGraphqlClient(
  http: HttpClient,
  {
    path = '/graphql',
    socketUrl,
    isAuthError = (error) => error.extensions?.code === 'UNAUTHENTICATED',
    pingIntervalMs = 15_000,
    reconnectDelayMs = (failures) => Math.min(500 * 2 ** failures, 15_000) * (0.5 + Math.random()),
  }: GraphqlClientOptions = {},
  tokens?: AccessTokens,
): GraphqlClient {
  if (!(pingIntervalMs > 0 && pingIntervalMs < 2 ** 31)) {
    throw new RangeError(`pingIntervalMs is ${pingIntervalMs}. Give from 1 ms to 24 days.`);
  }
  const lifetime = new AbortController();
  const signals = (own?: AbortSignal): AbortSignal[] => [lifetime.signal, ...(own ? [own] : [])];
  let connection: Connection | undefined;

  const request =
    (kind: 'query' | 'mutation') =>
    async <Data>(document: GraphqlDocument<Data>, options: Unchecked<RequestOptions> = {}) => {
      const { variables, anonymous, signal, ...rest } = options;
      const operation = await prepare(kind, document, variables);
      if (operation.isErr()) return err(operation.error);

      const json = z.unknown();
      const target = endpoint({
        method: 'POST',
        path,
        body: json,
        response: json,
        error: json,
        anonymous,
        idempotent: kind === 'query',
        refusesToken: ({ body }) => refusesToken(operation.value, body, isAuthError),
      });
      const response = await http.call(target, {
        ...rest,
        headers: { accept: 'application/graphql-response+json, application/json', ...rest.headers },
        body: operation.value.payload,
        signal: AbortSignal.any(signals(signal)),
      });
      if (response.isOk()) return decodeReply(document, response.value, isAuthError);

      // A document or variables that the server rejects come back with one of these statuses.
      const failure = response.error;
      const isRejection = failure.kind === 'status' && [400, 422].includes(failure.status);
      return isRejection && errorsOf(failure.body).length > 0
        ? decodeReply(document, failure.body, isAuthError)
        : err(failure);
    };

  return {
    query: request('query'),
    mutate: request('mutation'),
    subscribe<Data>(document: GraphqlDocument<Data>, options: Unchecked<SubscribeOptions> = {}) {
      const url = toSocketUrl(socketUrl);
      connection ??= new Connection({ url, tokens, pingIntervalMs, reconnectDelayMs, isAuthError });
      return subscribe(connection, { ...options, document, isAuthError }, signals(options.signal));
    },
    close: () => lifetime.abort(),
  };
}

function toSocketUrl(given: string | undefined): string {
  const page = globalThis.location?.href;
  const url = given !== undefined && URL.canParse(given, page) ? new URL(given, page).href : '';
  if (/^(http|ws)s?:[^#]*$/.test(url)) return url.replace(/^http/, 'ws');
  throw new TypeError(
    'Subscriptions need a socketUrl with no fragment, such as "wss://shop.example/api/graphql".\n' +
      'A bare path, such as "/api/graphql", works only in a browser.',
  );
}
