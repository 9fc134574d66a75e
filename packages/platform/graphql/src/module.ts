import { defineModule, optional, scoped, token } from '@mortise/core';
import { AccessTokens, Http, HttpConfig, httpModule } from '@mortise/http';
import { createGraphqlClient } from './graphql-client.ts';
import type { GraphqlClient, GraphqlClientOptions } from './graphql-client.ts';

/** An optional port. By default, both requests and the socket go to `<baseUrl>/graphql`. */
export const GraphqlConfig = token('GraphqlConfig').of<GraphqlClientOptions>();

/** A scope's client. Its calls and subscriptions end when the scope closes. */
export const Graphql = token('Graphql').of<GraphqlClient>();
export type Graphql = GraphqlClient;

/** Exports `Graphql`, which sends through the scope's `Http`. */
export const graphqlModule = defineModule({
  name: 'graphql',
  imports: [httpModule],
  requires: [HttpConfig],
  providers: [
    scoped(
      Graphql,
      [Http, HttpConfig, optional(GraphqlConfig), optional(AccessTokens)],
      (http, { baseUrl }, config, tokens) => {
        const beside = baseUrl.replace(/\/$/, '') + (config?.path ?? '/graphql');
        const socketUrl = config?.socketUrl ?? beside;
        return createGraphqlClient(http, { ...config, socketUrl }, tokens);
      },
      { dispose: (client) => client.close() },
    ),
  ],
  exports: [Graphql],
});
