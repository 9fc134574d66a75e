export { defineDocument, type DataOf, type GraphqlDocument, type VariablesOf } from './document.ts';
export type { GraphqlError, GraphqlFailure, GraphqlResult } from './failure.ts';
export { createGraphqlClient } from './graphql-client.ts';
export type { GraphqlClient, GraphqlClientOptions, RequestOptions } from './graphql-client.ts';
export { Graphql, GraphqlConfig, graphqlModule } from './module.ts';
export type { SubscribeOptions } from './subscription.ts';
