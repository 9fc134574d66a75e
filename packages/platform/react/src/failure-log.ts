import { Logger } from '@mortise/core';
import type { Scope } from '@mortise/core';

/** The logger of a scope that may be closed by the time that something fails. */
export function failureLog(scope: Scope, message: string): (error: unknown) => void {
  const logger = scope.closed ? undefined : scope.find(Logger);
  return (error) => logger?.error(message, { error });
}
