import type { Logger } from '@mortise/core';
import { GraphQLError, type GraphQLSchema } from 'graphql';
import { createYoga, maskError, type Plugin } from 'graphql-yoga';
import type { Context } from 'hono';
import { identify, type Tokens } from '../accounts/tokens.ts';
import { withoutValues } from '../database/without-values.ts';
import { parseWithinLimits } from './parse-within-limits.ts';
import type { Caller } from './schema.ts';

const useLimits: Plugin = { onParse: ({ setParseFn }) => setParseFn(parseWithinLimits) };

/** Answers queries with GraphQL Yoga. */
export function createHttpEndpoint(
  schema: GraphQLSchema,
  tokens: Tokens,
  logger: Logger,
): (context: Context) => Promise<Response> {
  const yoga = createYoga({
    schema,
    graphqlEndpoint: '/api/graphql',
    plugins: [useLimits],
    context: async ({ request }): Promise<Caller> => ({
      userId: (await identify(tokens, request.headers.get('authorization')))?.userId,
    }),
    maskedErrors: {
      maskError(error, message) {
        const shown = maskError(error, message, false);
        if (shown !== error) {
          const cause = error instanceof GraphQLError ? error.originalError : error;
          logger.error('A GraphQL request failed.', { error: withoutValues(cause) });
        }
        return shown;
      },
    },
    fetchAPI: { Response },
    logging: false,
    cors: false,
    graphiql: false,
    landingPage: false,
    multipart: false,
  });

  return async ({ req }) => {
    const response = await yoga.fetch(req.url, {
      method: 'POST',
      headers: req.header(),
      body: await req.text(),
    });
    response.headers.set('cache-control', 'no-store');
    return response;
  };
}
