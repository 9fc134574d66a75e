/** Work that should have returned a `Result` threw instead. That is a bug, and it is logged. */
export interface UnexpectedFailure {
  readonly kind: 'unexpected';
  readonly message: string;
  readonly cause: unknown;
}

export function unexpectedFailure(cause: unknown): UnexpectedFailure {
  return { kind: 'unexpected', message: 'Something went wrong. Try again in a moment.', cause };
}
