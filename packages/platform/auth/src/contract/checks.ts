import type { AuthFailure } from '../failure.ts';
import type { AuthResult } from '../provider.ts';

// No message prints a value: a grant would put tokens in a test report.

export function check(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new Error(problem);
}

export async function succeeds<T>(what: string, pending: AuthResult<T>): Promise<T> {
  const result = await pending;
  if (result.isErr()) throw new Error(`${what} must succeed, but failed as ${result.error.kind}.`);
  return result.value;
}

export async function fails(
  what: string,
  kind: AuthFailure['kind'],
  pending: AuthResult<unknown>,
): Promise<void> {
  const result = await pending;
  check(result.isErr(), `${what} must fail as ${kind}, but succeeded.`);
  check(result.error.kind === kind, `${what} must fail as ${kind}, not as ${result.error.kind}.`);
  check(result.error.message, `${what} must fail with a message for the user.`);
}
