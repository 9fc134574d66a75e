import type { Logger, Scope } from '@mortise/core';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { requestId } from 'hono/request-id';
import { secureHeaders } from 'hono/secure-headers';
import type { Tokens } from '../accounts/tokens.ts';
import { withoutValues } from '../database/without-values.ts';
import { Handlers } from './handlers.ts';
import { limitBody } from './limit-body.ts';
import { describeRequest, logRequests } from './log-requests.ts';
import { problem, problemResponse } from './problem.ts';
import { createWebApp } from './web-app.ts';

/** Routes `/api` to the contributed handlers, and everything else to the web app. */
export function createRouter(app: Scope, webDir: string, tokens: Tokens, logger: Logger): Hono {
  const router = new Hono();
  router.use(requestId({ limitLength: 64 }), logRequests(logger));
  // HSTS binds a whole host name for months, so it is left to whoever ends TLS.
  router.use(secureHeaders({ strictTransportSecurity: false, xFrameOptions: 'DENY' }), compress());
  router.use('/api/*', limitBody, async (context, next) => {
    await next();
    // An SVG that is opened as a page could otherwise run scripts on this origin.
    context.header('content-security-policy', "default-src 'none'; style-src 'unsafe-inline'");
  });

  for (const { subject, key } of app.get(Handlers.entries)) {
    router.on(subject.method, `/api${subject.path}`, async (context) => {
      await using scope = await app.openScope();
      return await scope.get(key)(context, tokens);
    });
  }

  router.all('/api/*', ({ req }) =>
    problemResponse(problem('not-found', `The API has no ${req.method} ${req.path}.`)),
  );
  router.route('/', createWebApp(webDir));
  router.onError((error, context) => {
    logger.error('A request failed.', { ...describeRequest(context), error: withoutValues(error) });
    return problemResponse(problem('internal-error', 'The cause is in the log of the server.'));
  });
  return router;
}
