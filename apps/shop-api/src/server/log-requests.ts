import type { Logger, LogFields } from '@mortise/core';
import type { Context, MiddlewareHandler } from 'hono';
import { matchedRoutes } from 'hono/route';

/** Names the route rather than the address: a cart's id is all it takes to read that cart. */
export function describeRequest(context: Context): LogFields {
  // Middleware matches too, under the method ALL.
  const route = matchedRoutes(context).find(({ method }) => method !== 'ALL');
  return { method: context.req.method, route: route?.path, requestId: context.get('requestId') };
}

export function logRequests(logger: Logger): MiddlewareHandler {
  return async (context, next) => {
    const began = performance.now();
    await next();
    // A handler's own Response replaces the headers that were set before it ran.
    context.header('X-Request-Id', context.get('requestId'));
    const ms = Math.round(performance.now() - began);
    logger.debug('Request', { ...describeRequest(context), status: context.res.status, ms });
  };
}
