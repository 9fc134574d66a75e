import type { HttpInterceptor } from './interceptor.ts';

export const requestIdHeader = 'x-request-id';

/** Gives all the attempts of a call one id, unless the caller gave one. */
export function addRequestId(enabled = true): HttpInterceptor {
  return (request, next) =>
    next(
      enabled
        ? { ...request, headers: { [requestIdHeader]: randomId(), ...request.headers } }
        : request,
    );
}

/** A page on plain HTTP has no `crypto.randomUUID`. */
function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
