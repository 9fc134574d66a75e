import { token } from '@mortise/core';
import type { OrderChange } from '@shop/contract';
import { GraphQLError, type GraphQLSchema } from 'graphql';
import { createSchema, Repeater } from 'graphql-yoga';
import type { OrderChanges } from '../orders/order-changes.ts';
import type { Orders } from '../orders/orders.ts';
import { typeDefs } from './type-defs.ts';

/** What resolvers know of whoever is asking. */
export interface Caller {
  readonly userId: string | undefined;
  /** Makes the client reconnect, and so refetch. Only a socket has it. */
  readonly interrupt?: () => void;
}

export const Schema = token('Schema').of<GraphQLSchema>();

export const refusal = (code: string, message: string): GraphQLError =>
  new GraphQLError(message, { extensions: { code } });

function signedIn({ userId }: Caller): string {
  if (userId) return userId;
  throw refusal('UNAUTHENTICATED', 'The access token is missing, expired or revoked.');
}

/** No field takes a user's id: each reads it from the caller, so nobody can ask for another's. */
export function buildSchema(orders: Orders, changes: OrderChanges): GraphQLSchema {
  return createSchema<Caller>({
    typeDefs,
    resolvers: {
      Query: {
        orders(_, { page }: { page: number }, caller) {
          if (page < 1) throw refusal('BAD_USER_INPUT', 'Pages count from 1.');
          return orders.list(signedIn(caller), page);
        },
        async order(_, { id }: { id: string }, caller) {
          const userId = signedIn(caller);
          // PostgreSQL refuses NUL in any text.
          return id.includes('\0') ? null : (await orders.get(userId, id)).unwrapOr(null);
        },
      },
      Subscription: {
        orderChanged: {
          subscribe(_: unknown, __: unknown, caller: Caller) {
            const { interrupt } = caller;
            // A stream over HTTP would outlive its token.
            if (!interrupt) throw refusal('BAD_REQUEST', 'Subscribe over a WebSocket.');
            const userId = signedIn(caller);
            return new Repeater<OrderChange>(async (push, stopped) => {
              const unwatch = changes.watch(userId, push, interrupt);
              await stopped;
              unwatch();
            });
          },
          resolve: (change: OrderChange) => change,
        },
      },
    },
  });
}
