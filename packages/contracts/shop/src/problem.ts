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
  'discount-not-found',
  'store-not-found',
  'cart-empty',
  'cart-changed',
  'price-changed',
  'out-of-stock',
  'payment-declined',
  'idempotency-key-reused',
  'order-not-found',
  'order-not-cancellable',
  'order-closed',
  'unauthenticated',
  'invalid-credentials',
  'unconfirmed',
  'invalid-code',
  'session-ended',
  'cross-site-request',
  'rate-limited',
  'mail-unavailable',
  'address-not-found',
  'too-many-addresses',
  'internal-error',
]);
export type ProblemCode = z.infer<typeof ProblemCode>;

/** A line of a cart that asks for more than is left. */
export const Shortage = z.readonly(
  z.object({ slug: z.string(), name: z.string(), requested: z.int(), available: z.int() }),
);
export type Shortage = z.infer<typeof Shortage>;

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
    /** With `rate-limited`: how long to wait. The `Retry-After` header says the same. */
    retryAfterSeconds: z.optional(z.int()),
    /** With `out-of-stock`: each line at fault. */
    shortages: z.optional(z.readonly(z.array(Shortage))),
  }),
);
export type Problem = z.infer<typeof Problem>;
