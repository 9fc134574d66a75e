import type { Problem, ProblemCode } from '@shop/contract';

const kinds: Record<ProblemCode, Pick<Problem, 'status' | 'title'>> = {
  'invalid-request': { status: 400, title: 'The request is not valid' },
  'not-found': { status: 404, title: 'Not found' },
  'product-not-found': { status: 404, title: 'Product not found' },
  'cart-not-found': { status: 404, title: 'Cart not found' },
  'insufficient-stock': { status: 409, title: 'Not enough in stock' },
  'body-too-large': { status: 413, title: 'The body is too large' },
  'unsupported-media-type': { status: 415, title: 'The body is not JSON' },
  'internal-error': { status: 500, title: 'The server failed' },
};

/** Describes a refusal. Its code decides the status and the title. */
export function problem(
  code: ProblemCode,
  detail: string,
  extra: Pick<Problem, 'issues' | 'available'> = {},
): Problem {
  return { code, ...kinds[code], detail, ...extra };
}

export function problemResponse(body: Problem): Response {
  const headers = { 'content-type': 'application/problem+json', 'cache-control': 'no-store' };
  return Response.json(body, { status: body.status, headers });
}
