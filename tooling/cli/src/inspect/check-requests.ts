import type { LoadedApp } from './loaded-app.ts';
import type { AppFault } from './protocol.ts';
import { isRequest, type AnyRequest } from './shapes.ts';
import { askerOf, through } from './words.ts';

/** Each request or query that is sent, and that nothing answers. */
export function checkRequests(app: LoadedApp): AppFault[] {
  // `createApp` has reported those that a module lists with `sends`.
  const known = ['Handlers', 'Senders'].flatMap((name) =>
    app.contributions<AnyRequest>(name).map(({ subject }) => subject),
  );
  const uses = app.uses(isRequest, known);
  // A middleware that looks for a message may answer it by itself.
  const intercepted = uses.filter(
    ([
      {
        use,
        setting: { sight },
      },
    ]) => use === 'test' && sight.is === 'carried' && sight.by.name === 'MediatorMiddleware',
  );

  return uses.flatMap(([need, request]) => {
    if (
      need.use === 'test' ||
      known.includes(request) ||
      intercepted.some(([, each]) => each === request)
    )
      return [];
    return app.faultAt(need, {
      code: 'missing-handler',
      subject: { name: request.name },
      isWarning: app.mayHaveMore('modules'),
      message: `${askerOf(app, need)} sends the ${request.kind} ${request.name}${through(need)}, which no module handles.\nAdd the module that handles it to the app, or contribute \`handle(…)\` for it.`,
    });
  });
}
