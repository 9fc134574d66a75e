import { err, ok } from '@mortise/core';
import * as z from 'zod/mini';
import type { GraphqlDocument } from './document.ts';
import { failures, type GraphqlError, type GraphqlResult } from './failure.ts';
import type { Operation } from './operation.ts';
import { validate } from './validate.ts';

/** Whether an error says that the server does not accept the token. */
export type IsAuthError = (error: GraphqlError) => boolean;

const Fields = z.record(z.string(), z.unknown());

const Reply = z.object({
  data: z.nullish(Fields),
  errors: z.nullish(
    z.array(
      z.object({
        message: z.string(),
        path: z.nullish(z.array(z.union([z.string(), z.number()]))),
        extensions: z.nullish(Fields),
      }),
    ),
  ),
});

/** A reply's errors, and none if it is not a GraphQL reply. */
export function errorsOf(json: unknown): readonly GraphqlError[] {
  return Reply.safeParse(json).data?.errors ?? [];
}

/** Turns what the server sent into the document's data, or into a failure. */
export async function decodeReply<Data>(
  document: GraphqlDocument<Data>,
  json: unknown,
  isAuthError: IsAuthError,
): Promise<GraphqlResult<Data>> {
  const { data, errors } = Reply.safeParse(json).data ?? {};
  if (!data && !errors?.length) {
    const message = 'Expected GraphQL `data` or `errors`. Check the base URL and the path.';
    return err(failures.invalidResponse([{ path: 'response', message }]));
  }
  const checked = data ? await validate('data', document.schemas?.data, data) : ok(undefined);
  const value = checked.unwrapOr(undefined) as Data;
  if (errors?.length) return err(failures.errors(errors, value, errors.some(isAuthError)));
  return checked.isErr() ? err(failures.invalidResponse(checked.error)) : ok(value);
}

/** Whether the token was refused, and the operation can be sent again without doing a thing twice. */
export function refusesToken(
  operation: Operation,
  body: string,
  isAuthError: IsAuthError,
): boolean {
  const { data, errors } = Reply.safeParse(errorsIn(body)).data ?? {};
  if (!errors?.some(isAuthError)) return false;
  if (operation.kind !== 'mutation') return true;

  // An error below a top-level field means that the field itself has run.
  const refused = errors.map((error) => (isAuthError(error) ? (error.path ?? []).join('.') : null));
  if (data) return Object.keys(data).every((field) => refused.includes(field));
  // With no data, the fields before the refused one have run unseen.
  return refused.every((field) => field === '' || field === operation.firstField);
}

function errorsIn(body: string): unknown {
  try {
    // Most replies have no errors, and need not be parsed twice.
    return body.includes('"errors"') ? JSON.parse(body) : {};
  } catch {
    return {};
  }
}
