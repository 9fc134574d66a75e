import type { Scope, ScopeOptions } from '@mortise/core';
import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { failureLog } from './failure-log.ts';
import { ScopeContext, useScope } from './scope-context.ts';
import { useOwned } from './use-owned.ts';

export interface ScopeProviderProps extends ScopeOptions {
  /** Shown while the scope opens. */
  readonly fallback?: ReactNode;
  readonly children?: ReactNode;
}

/**
 * Opens a child scope for its children, and closes it when it unmounts. The options are read once:
 * change its `key` to open another. A failure to open goes to the nearest error boundary.
 */
export function ScopeProvider({ fallback, children, ...options }: ScopeProviderProps): ReactNode {
  const parent = useScope('a scope');
  const child = useOwned(() => openOnce(parent, options), [parent]);
  const [opened, setOpened] = useState<{ by: unknown; scope: Scope }>();

  useEffect(() => {
    child.open().then(
      (scope) => scope.closed || setOpened({ by: child, scope }),
      (error: unknown) =>
        setOpened(() => {
          throw error;
        }),
    );
  }, [child]);

  if (opened?.by !== child) return fallback;
  return <ScopeContext value={opened.scope}>{children}</ScopeContext>;
}

function openOnce(parent: Scope, options: ScopeOptions): Disposable & { open(): Promise<Scope> } {
  const log = failureLog(parent, 'A scope failed to close');
  let opening: Promise<Scope> | undefined;
  return {
    open: () => (opening ??= parent.openScope(options)),
    [Symbol.dispose]: () =>
      void opening?.then(
        (scope) => scope.close().catch(log),
        () => {},
      ),
  };
}
