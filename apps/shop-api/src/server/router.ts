import type { Scope } from '@mortise/core';
import { Hono } from 'hono';
import { Handlers } from './handlers.ts';
import { limitBody } from './limit-body.ts';
import { problem, problemResponse } from './problem.ts';
import { createWebApp } from './web-app.ts';

/** Routes `/api` to the contributed handlers, and everything else to the web app. */
export async function createRouter(app: Scope, webDir: string): Promise<Hono> {
  const router = new Hono();
  router.use('/api/*', limitBody);

  // Handlers can be listed only within a scope. Listing builds none of them.
  await using survey = await app.openScope();
  for (const [index, { subject }] of survey.get(Handlers.entries).entries()) {
    router.on(subject.method, `/api${subject.path}`, async (context) => {
      await using scope = await app.openScope();
      // Each scope lists the same handlers, and builds only the one that is asked for.
      const handler = scope.get(Handlers.entries)[index]!.get();
      return await handler(context);
    });
  }

  router.all('/api/*', ({ req }) =>
    problemResponse(problem('not-found', `The API has no ${req.method} ${req.path}.`)),
  );
  router.route('/', createWebApp(webDir));
  router.onError((error) => {
    console.error(error);
    return problemResponse(problem('internal-error', 'The cause is in the log of the server.'));
  });
  return router;
}
