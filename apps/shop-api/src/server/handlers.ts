import {
  collection,
  contribute,
  type Contribution,
  type Dependency,
  type Result,
  type ServicesOf,
} from '@mortise/core';
import type { Endpoint, InputOf } from '@mortise/http';
import type { Problem } from '@shop/contract';
import type { Context } from 'hono';
import * as z from 'zod/mini';
import { problemResponse } from './problem.ts';
import { inputReader, type Input } from './read-input.ts';

type Handler = (context: Context) => Response | Promise<Response>;

/** All that the server answers under `/api`. A handler is built in the scope of its request. */
export const Handlers = collection('Handlers').of<Handler, Pick<Endpoint, 'method' | 'path'>>();

type Reply<E> = Result<InputOf<E, 'response'>, Problem>;

/**
 * Implements an endpoint of the contract, which types and validates both request and reply.
 *
 * @example
 * contributes: [handle(getCart, [Carts], ({ params }, carts) => carts.get(params.id))]
 */
export function handle<E extends Endpoint, const Deps extends readonly Dependency[]>(
  endpoint: E,
  deps: Deps,
  respond: (input: Input<E>, ...services: ServicesOf<Deps>) => Promise<NoInfer<Reply<E>>>,
): Contribution<Deps[number]> {
  const readInput = inputReader(endpoint);
  return contribute(
    Handlers,
    deps,
    (...services) =>
      async (context) => {
        const input = await readInput(context.req);
        if (input.isErr()) return problemResponse(input.error);
        const reply = await respond(input.value, ...services);
        if (reply.isErr()) return problemResponse(reply.error);
        if (!endpoint.response) return context.body(null, 204);
        // Parsing drops any field that the contract does not name. A reply that breaks it is a bug.
        const body = await z.parseAsync(endpoint.response, reply.value);
        return Response.json(body, { headers: { 'cache-control': 'no-store' } });
      },
    endpoint,
  );
}
