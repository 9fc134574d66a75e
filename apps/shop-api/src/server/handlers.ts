import { collection, contribute, err, ok } from '@mortise/core';
import type { Contribution, Dependency, Result, ServicesOf } from '@mortise/core';
import type { Endpoint, InputOf } from '@mortise/http';
import type { Problem } from '@shop/contract';
import type { Context } from 'hono';
import * as z from 'zod/mini';
import { identify, type Tokens } from '../accounts/tokens.ts';
import { problem, problemResponse } from './problem.ts';
import { inputReader, type Input } from './read-input.ts';

type Handler = (context: Context, tokens: Tokens) => Response | Promise<Response>;

/** All that the server answers under `/api`. A handler is built in the scope of its request. */
export const Handlers = collection('Handlers').of<Handler, Pick<Endpoint, 'method' | 'path'>>();

type Reply<E> = E extends { response: unknown } ? InputOf<E, 'response'> : void;

type Respond<E extends Endpoint, Deps extends readonly Dependency[], Caller> = (
  /** `context` is for what the contract does not describe, such as headers and cookies. */
  input: Input<E> & Caller & { readonly context: Context },
  ...services: ServicesOf<Deps>
) => Promise<NoInfer<Result<Reply<E>, Problem>>>;

type CallerOf<E> = E extends { anonymous: true } ? unknown : { readonly userId: string };

/**
 * Implements an endpoint of the contract, which types and validates both request and reply. Unless
 * the endpoint is `anonymous`, a request needs a valid access token, and the input has its `userId`.
 *
 * @example
 * contributes: [handle(getProfile, [Profiles], ({ userId }, profiles) => profiles.get(userId))]
 */
export function handle<E extends Endpoint, const Deps extends readonly Dependency[]>(
  endpoint: E,
  deps: Deps,
  respond: Respond<E, Deps, CallerOf<E>>,
): Contribution<Deps[number]> {
  return implement(endpoint, deps, respond, async (context, tokens) => {
    const caller = endpoint.anonymous ? ok({}) : await requireUser(context, tokens);
    // The compiler cannot follow `anonymous` from the value to the type.
    return caller as Result<CallerOf<E>, Problem>;
  });
}

/** Like `handle`, but a request with no token is served, without a `userId`. A bad one is not. */
export function handleWithGuests<E extends Endpoint, const Deps extends readonly Dependency[]>(
  endpoint: E,
  deps: Deps,
  respond: Respond<E, Deps, { readonly userId: string | undefined }>,
): Contribution<Deps[number]> {
  return implement<E, Deps, { userId: string | undefined }>(
    endpoint,
    deps,
    respond,
    async (context, tokens) =>
      context.req.header('authorization') === undefined
        ? ok({ userId: undefined })
        : requireUser(context, tokens),
  );
}

async function requireUser(
  { req }: Context,
  tokens: Tokens,
): Promise<Result<{ userId: string }, Problem>> {
  const bearer = await identify(tokens, req.header('authorization'));
  return bearer
    ? ok({ userId: bearer.userId })
    : err(problem('unauthenticated', 'The access token is missing, expired or revoked.'));
}

function implement<E extends Endpoint, const Deps extends readonly Dependency[], Caller>(
  endpoint: E,
  deps: Deps,
  respond: Respond<E, Deps, Caller>,
  admit: (context: Context, tokens: Tokens) => Promise<Result<Caller, Problem>>,
): Contribution<Deps[number]> {
  const readInput = inputReader(endpoint);
  return contribute(
    Handlers,
    deps,
    (...services) =>
      async (context, tokens) => {
        const caller = await admit(context, tokens);
        if (caller.isErr()) return problemResponse(caller.error);
        const input = await readInput(context.req);
        if (input.isErr()) return problemResponse(input.error);
        const reply = await respond({ ...input.value, ...caller.value, context }, ...services);
        if (reply.isErr()) return problemResponse(reply.error);
        context.header('cache-control', 'no-store');
        if (!endpoint.response) return context.body(null, 204);
        // Parsing drops any field that the contract does not name. A reply that breaks it is a bug.
        const body = JSON.stringify(await z.parseAsync(endpoint.response, reply.value));
        return context.body(body, 200, {
          'content-type': 'application/json',
          // Compression passes over a reply that it knows to be short.
          'content-length': String(Buffer.byteLength(body)),
        });
      },
    endpoint,
  );
}
