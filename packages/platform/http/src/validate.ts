import { err, ok, type Result } from '@mortise/core';
import type { Schema } from './endpoint.ts';
import type { HttpIssue } from './failure.ts';

/** Goes through the schema's Standard Schema face, so that this package bundles no part of zod. */
export async function validate(
  part: string,
  schema: Schema,
  value: unknown,
): Promise<Result<unknown, HttpIssue[]>> {
  const result = await schema['~standard'].validate(value);
  if (!result.issues) return ok(result.value);
  return err(
    result.issues.map(({ path = [], message }) => {
      const keys = path.map((step) => String(typeof step === 'object' ? step.key : step));
      return { path: [part, ...keys].join('.'), message };
    }),
  );
}
