import type { Problem, ProblemCode } from '@shop/contract';

const kinds: Record<ProblemCode, Pick<Problem, 'status' | 'title'>> = {
  'invalid-request': { status: 400, title: 'The request is not valid' },
  'not-found': { status: 404, title: 'Not found' },
  'product-not-found': { status: 404, title: 'Product not found' },
  'cart-not-found': { status: 404, title: 'Cart not found' },
  'insufficient-stock': { status: 409, title: 'Not enough in stock' },
  'discount-not-found': { status: 404, title: 'Discount code not found' },
  'store-not-found': { status: 404, title: 'Store not found' },
  'order-not-found': { status: 404, title: 'Order not found' },
  'cart-empty': { status: 409, title: 'The cart is empty' },
  'cart-changed': { status: 409, title: 'The cart has changed' },
  'price-changed': { status: 409, title: 'The price has changed' },
  'out-of-stock': { status: 409, title: 'Out of stock' },
  'order-not-cancellable': { status: 409, title: 'The order cannot be cancelled' },
  'order-closed': { status: 409, title: 'The order has no next step' },
  'payment-declined': { status: 402, title: 'The payment was declined' },
  'idempotency-key-reused': { status: 422, title: 'The key belongs to another request' },
  'body-too-large': { status: 413, title: 'The body is too large' },
  'unsupported-media-type': { status: 415, title: 'The body is not JSON' },
  unauthenticated: { status: 401, title: 'Sign in first' },
  'invalid-credentials': { status: 400, title: 'Wrong address or password' },
  unconfirmed: { status: 403, title: 'The address is not confirmed' },
  'invalid-code': { status: 400, title: 'The code is not valid' },
  'session-ended': { status: 401, title: 'The session has ended' },
  'cross-site-request': { status: 403, title: 'The request comes from another site' },
  'rate-limited': { status: 429, title: 'Too many attempts' },
  'mail-unavailable': { status: 503, title: 'Mail cannot be sent' },
  'address-not-found': { status: 404, title: 'Address not found' },
  'too-many-addresses': { status: 409, title: 'The address book is full' },
  'internal-error': { status: 500, title: 'The server failed' },
};

/** Describes a refusal. Its code decides the status and the title. */
export function problem(
  code: ProblemCode,
  detail: string,
  extra: Omit<Problem, 'code' | 'status' | 'title' | 'detail'> = {},
): Problem {
  return { code, ...kinds[code], detail, ...extra };
}

export function problemResponse(body: Problem): Response {
  const headers = new Headers({
    'content-type': 'application/problem+json',
    'cache-control': 'no-store',
  });
  if (body.status === 401) headers.set('www-authenticate', 'Bearer');
  if (body.retryAfterSeconds) headers.set('retry-after', String(body.retryAfterSeconds));
  return Response.json(body, { status: body.status, headers });
}
