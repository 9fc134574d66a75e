import { err, ok, type Result } from '@mortise/core';
import type { HttpIssue } from '@mortise/http';
import { safeParseAsync } from 'zod/mini';
import type { $ZodType } from 'zod/v4/core';

/** A generated document has no schemas, and is taken on trust. */
export async function validate(
  part: string,
  schema: $ZodType | undefined,
  value: unknown,
): Promise<Result<unknown, HttpIssue[]>> {
  if (!schema) return ok(value);
  const { error, data } = await safeParseAsync(schema, value);
  if (!error) return ok(data);
  return err(
    error.issues.map(({ path, message }) => ({ path: [part, ...path].join('.'), message })),
  );
}
