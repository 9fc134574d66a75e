import { once } from 'node:events';
import { createServer } from 'node:http';
import { GraphQLError } from 'graphql';
import { useServer as serveSockets } from 'graphql-ws/use/ws';
import { createPubSub, createSchema, createYoga } from 'graphql-yoga';
import { onTestFinished } from 'vitest';
import { WebSocketServer } from 'ws';
import * as z from 'zod/mini';
import { defineDocument } from './index.ts';

export const me = defineDocument('{ me }', { data: z.object({ me: z.nullable(z.string()) }) });
export const ticks = defineDocument('subscription { tick }', { data: z.object({ tick: z.int() }) });
export const loose = (text) => defineDocument(text, { data: z.unknown() });

/** GraphQL Yoga and graphql-ws's server on loopback. Set the fields of the result to misbehave. */
export async function startServer() {
  const events = createPubSub();
  const server = {
    url: '',
    requests: [],
    /** The token of each socket that has introduced itself. */
    connects: [],
    upgrades: 0,
    listening: 0,
    purchases: 0,
    accepts: (_token) => true,
    /** Each answers one request in place of Yoga. */
    faults: [],
    onUpgrade: (_socket, proceed) => proceed(),
    onConnect: (_token, _socket) => true,
    sockets: new WebSocketServer({ noServer: true }),
    tick: (n) => events.publish('tick', { tick: n }),
    closeSockets: (code) => server.sockets.clients.forEach((socket) => socket.close(code)),
  };
  const tokenIn = (header) => header?.replace('Bearer ', '');
  const guard = ({ token }) => {
    if (server.accepts(token)) return token ?? 'guest';
    throw new GraphQLError('No', { extensions: { code: 'UNAUTHENTICATED' } });
  };
  const schema = createSchema({
    typeDefs: `
      type Query { me: String, echo(text: String!): String!, broken: String }
      type Receipt { owner: String! }
      type Mutation { buy: Int!, tryBuy: Int, sample: Int!, order: Receipt! }
      type Subscription { tick: Int!, once: Int! }`,
    resolvers: {
      Query: {
        me: (_, __, context) => guard(context),
        echo: (_, { text }) => text,
        broken: () => Promise.reject(new GraphQLError('Out of order')),
      },
      Receipt: { owner: (_, __, context) => guard(context) },
      Mutation: {
        buy: (_, __, context) => guard(context) && ++server.purchases,
        tryBuy: (_, __, context) => guard(context) && ++server.purchases,
        sample: () => ++server.purchases,
        order: () => ({ number: ++server.purchases }),
      },
      Subscription: {
        tick: {
          subscribe(_, __, context) {
            guard(context);
            const source = events.subscribe('tick');
            let isOpen = true;
            server.listening++;
            return {
              [Symbol.asyncIterator]() {
                return this;
              },
              next: () => source.next(),
              return() {
                if (isOpen) server.listening--;
                isOpen = false;
                return source.return();
              },
            };
          },
        },
        once: {
          async *subscribe() {
            yield { once: 1 };
          },
        },
      },
    },
  });
  const yoga = createYoga({
    schema,
    logging: false,
    context: ({ request }) => ({ token: tokenIn(request.headers.get('authorization')) }),
  });
  const http = createServer((request, response) => {
    server.requests.push(request.headers);
    const fault = server.faults.shift();
    if (fault) return fault(response);
    if (request.url === '/graphql') return void yoga(request, response);
    response.writeHead(server.accepts(tokenIn(request.headers.authorization)) ? 204 : 401).end();
  });
  const raw = new Set();
  http.on('upgrade', (request, socket, head) => {
    server.upgrades++;
    raw.add(socket.on('error', () => {}));
    server.onUpgrade(socket, () =>
      server.sockets.handleUpgrade(request, socket, head, (client) =>
        server.sockets.emit('connection', client, request),
      ),
    );
  });
  serveSockets(
    {
      schema,
      context: ({ connectionParams }) => ({ token: tokenIn(connectionParams.authorization) }),
      onConnect({ connectionParams, extra }) {
        server.connects.push(tokenIn(connectionParams.authorization));
        return server.onConnect(server.connects.at(-1), extra.socket);
      },
    },
    server.sockets,
  );
  await once(http.listen(0, '127.0.0.1'), 'listening');
  server.url = `http://127.0.0.1:${http.address().port}`;
  onTestFinished(() => {
    for (const socket of raw) socket.destroy();
    http.close().closeAllConnections();
  });
  return server;
}

/** Iterates in the background. `seen` lists data, failures and gaps in order. */
export function watch(graphql, document = ticks, options = {}) {
  const seen = [];
  const results = graphql.subscribe(document, {
    ...options,
    onInterrupted: () => seen.push('interrupted'),
    onResumed: () => seen.push('resumed'),
  });
  const ended = (async () => {
    for await (const result of results) seen.push(result.isOk() ? result.value : result.error);
  })();
  return { seen, ended };
}
