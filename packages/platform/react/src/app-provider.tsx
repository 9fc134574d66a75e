import { Session } from '@mortise/core';
import type { App, Scope } from '@mortise/core';
import { useEffect, useState } from 'react';
import type { ComponentType, ReactNode } from 'react';
import { failureLog } from './failure-log.ts';
import type { FailedProps } from './module-boundary.tsx';
import { ScopeContext } from './scope-context.ts';
import { useWatch } from './use-watch.ts';

export interface AppProviderProps {
  /** Made once, outside React, with `coreModule` among its modules. Its maker stops it. */
  readonly app: App;
  /** Shown until the app has started. */
  readonly fallback?: ReactNode;
  /** Shown if it fails to start. Without this, the error goes to the nearest error boundary. */
  readonly failed?: ComponentType<FailedProps>;
  readonly children?: ReactNode;
}

type Outcome = { readonly app: App } & ({ ok: true } | { ok: false; error: unknown });

/** Starts an app and hands its session scope to the tree, which remounts when the session restarts. */
export function AppProvider({
  app,
  fallback,
  failed: Failed,
  children,
}: AppProviderProps): ReactNode {
  const [outcome, setOutcome] = useState<Outcome>();
  const isStarting = outcome?.app !== app;

  useEffect(() => {
    if (!isStarting) return undefined;
    let wanted = true;
    app.start().then(
      () => wanted && setOutcome({ app, ok: true }),
      (error: unknown) => wanted && setOutcome({ app, ok: false, error }),
    );
    return () => void (wanted = false);
  }, [app, isStarting]);

  if (isStarting) return fallback;
  if (outcome.ok) return <SessionProvider app={app}>{children}</SessionProvider>;
  if (!Failed) throw outcome.error;
  return <Failed error={outcome.error} retry={() => setOutcome(undefined)} />;
}

const keys = new WeakMap<Scope, number>();
let nextKey = 0;

function keyOf(scope: Scope): number {
  if (!keys.has(scope)) keys.set(scope, nextKey++);
  return keys.get(scope)!;
}

function SessionProvider({ app, children }: { app: App; children: ReactNode }): ReactNode {
  const [session] = useState(() => app.get(Session));
  const scope = useWatch(session.current)!;
  // A parent's effects are cleaned up after those of the children that it removes.
  useEffect(() => {
    const release = session.hold(scope);
    const log = failureLog(app, 'The previous session failed to close');
    return () => void release().catch(log);
  }, [app, session, scope]);
  return (
    <ScopeContext key={keyOf(scope)} value={scope}>
      {children}
    </ScopeContext>
  );
}
