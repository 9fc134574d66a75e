import { getOperationAST, GraphQLError, OperationTypeNode, validate } from 'graphql';
import type { ExecutionArgs, GraphQLSchema } from 'graphql';
import { CloseCode, type SubscribePayload } from 'graphql-ws';
import { useServer as serveSockets } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import { identify, type Tokens } from '../accounts/tokens.ts';
import type { Upgrade } from '../server/upgrades.ts';
import { parseWithinLimits } from './parse-within-limits.ts';
import { refusal, type Caller } from './schema.ts';

const maxSubscriptions = 20;
const serviceRestart = 1012;

/** Serves subscriptions with graphql-ws. A socket ends with its token, or with its session. */
export function createSocketEndpoint(schema: GraphQLSchema, tokens: Tokens): Upgrade {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 64 * 1024 });
  const server = serveSockets<Record<string, unknown>, { userId: string }>(
    {
      async onConnect({ connectionParams, extra }) {
        // A guest may connect, and is refused by each field that needs an account.
        if (connectionParams?.authorization === undefined) return true;
        const { socket } = extra;
        const closed = new Promise((resolve) => socket.once('close', resolve));
        const refuse = (): void =>
          socket.close(CloseCode.Unauthorized, 'The access token is expired or revoked.');

        const bearer = await identify(tokens, connectionParams.authorization);
        if (!bearer) {
          refuse();
          return false;
        }
        extra.userId = bearer.userId;
        void closed.then(await tokens.watch(bearer, refuse));
        return true;
      },
      onSubscribe: ({ subscriptions }, _id, payload) =>
        Object.keys(subscriptions).length > maxSubscriptions
          ? [refusal('BAD_REQUEST', `A socket carries at most ${maxSubscriptions} subscriptions.`)]
          : prepare(schema, payload),
      context: ({ extra }): Caller => ({
        userId: extra.userId,
        interrupt: () => extra.socket.close(serviceRestart, 'Events may have been missed.'),
      }),
      // Keeps the messages of unexpected errors from clients.
      isProd: true,
    },
    sockets,
  );

  return {
    accept: (request, socket, head) =>
      sockets.handleUpgrade(request, socket, head, (client) =>
        sockets.emit('connection', client, request),
      ),
    close: () => server.dispose(),
  };
}

function prepare(
  schema: GraphQLSchema,
  { query, operationName, variables }: SubscribePayload,
): ExecutionArgs | readonly GraphQLError[] {
  try {
    const document = parseWithinLimits(query);
    const errors = validate(schema, document);
    if (errors.length > 0) return errors;
    if (getOperationAST(document, operationName)?.operation !== OperationTypeNode.SUBSCRIPTION) {
      return [refusal('BAD_REQUEST', 'The socket is for subscriptions. Send queries by POST.')];
    }
    return { schema, document, operationName, variableValues: variables };
  } catch (error) {
    if (error instanceof GraphQLError) return [error];
    throw error;
  }
}
