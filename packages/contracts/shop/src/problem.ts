import * as z from 'zod/mini';

/** Why the server refused. Clients branch on this, never on the wording. */
export const ProblemCode = z.enum([
  'invalid-request',
  'body-too-large',
  'unsupported-media-type',
  'not-found',
  'product-not-found',
  'cart-not-found',
  'insufficient-stock',
  'internal-error',
]);
export type ProblemCode = z.infer<typeof ProblemCode>;

/** The body of every error response, sent as `application/problem+json`. */
export const Problem = z.readonly(
  z.object({
    status: z.int(),
    code: ProblemCode,
    title: z.string(),
    /** What went wrong this time, in English. */
    detail: z.string(),
    /** With `invalid-request`: each field at fault. */
    issues: z.optional(z.readonly(z.array(z.object({ path: z.string(), message: z.string() })))),
    /** With `insufficient-stock`: the most that a cart can hold of the product. */
    available: z.optional(z.int()),
  }),
);
export type Problem = z.infer<typeof Problem>;
