import { DrizzleQueryError } from 'drizzle-orm';

/**
 * Makes an error fit for the log. That of a failed query quotes its values, such as an address or
 * a password's hash, and the driver's error beneath it may quote a whole row.
 */
export function withoutValues(error: unknown): unknown {
  if (!(error instanceof DrizzleQueryError)) return error;
  const { cause, query, message, stack } = error;
  const code = cause && 'code' in cause ? cause.code : undefined;
  return {
    message: cause?.message,
    code,
    query,
    stack: stack?.replace(message, 'A query failed.'),
  };
}
