import { createHttpClient } from '@mortise/http';
import { parse } from 'graphql';
import { createGraphqlClient } from './index.ts';

export async function run(baseUrl) {
  const http = createHttpClient({ baseUrl });
  const graphql = createGraphqlClient(http, {
    socketUrl: `${baseUrl}/graphql`,
    reconnectDelayMs: () => 1,
  });
  const seen = [(await graphql.query(parse('{ me }'))).value];
  const options = { onResumed: () => seen.push('resumed') };
  for await (const { value } of graphql.subscribe('subscription { once }', options))
    seen.push(value);
  return seen;
}
