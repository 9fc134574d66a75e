import type { Result } from '@mortise/core';
import type { HttpFailure, HttpIssue } from '@mortise/http';

/** One entry of a response's `errors`. */
export interface GraphqlError {
  readonly message: string;
  readonly path?: readonly (string | number)[] | null | undefined;
  readonly extensions?: Readonly<Record<string, unknown>> | null | undefined;
}

/** The server answered with errors, and perhaps with a part of the data. */
export interface ErrorsFailure<Data> {
  readonly kind: 'graphql';
  readonly message: string;
  readonly status?: undefined;
  readonly errors: readonly GraphqlError[];
  /** The fields that failed are `null`. Absent if it does not fit the document's schema. */
  readonly data: Data | undefined;
}

/** The server closed a subscription's socket for a reason that reconnecting would not cure. */
export interface ClosedFailure {
  readonly kind: 'closed';
  readonly message: string;
  readonly status?: undefined;
  readonly code: number;
}

/** Why an operation failed. It is plain data, and its `message` is fit to show a user. */
export type GraphqlFailure<Data = unknown> = HttpFailure | ErrorsFailure<Data> | ClosedFailure;

/** What a query or a mutation resolves to, and what a subscription yields. */
export type GraphqlResult<Data> = Result<Data, GraphqlFailure<Data>>;

const signIn = 'Sign in to continue.';

export const failures = {
  network: { kind: 'network', message: 'A part of the app could not be loaded. Try again.' },
  invalidRequest: (issues: readonly HttpIssue[]): HttpFailure => ({
    kind: 'invalid-request',
    message: 'Some of the details are not valid. Check them and try again.',
    issues,
  }),
  invalidResponse: (issues: readonly HttpIssue[]): HttpFailure => ({
    kind: 'invalid-response',
    message: 'The server sent an unexpected answer. Try again in a moment.',
    status: 200,
    issues,
  }),
  errors: <Data>(errors: readonly GraphqlError[], data: Data, isRefusal: boolean) =>
    ({
      kind: 'graphql',
      message: isRefusal ? signIn : 'The server could not do all that was asked.',
      errors,
      data,
    }) satisfies ErrorsFailure<Data>,
  closed: (code: number, isRefusal: boolean): ClosedFailure => ({
    kind: 'closed',
    message: isRefusal ? signIn : 'Live updates have stopped.',
    code,
  }),
} as const;
