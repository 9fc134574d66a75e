import type { Result } from '@mortise/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { UnexpectedFailure } from '../unexpected-failure.ts';

/** How to get some data, and what to call it. A data package returns these. */
export interface QueryOptions<Data, F> {
  /** JSON that names the data. It holds everything that `fetch` depends on. */
  readonly key: readonly unknown[];
  /** The data may be `null`, but not `undefined`. */
  readonly fetch: (signal: AbortSignal) => PromiseLike<Result<Data, F>>;
  /** For this long an answer is used without asking again. The default is 0. */
  readonly freshForMs?: number;
  /** Stores the data for later visits. The schema checks it as JSON gives it back. */
  readonly persist?: StandardSchemaV1<unknown, NoInfer<Data>>;
}

/** A query at one moment. During a refresh, and after a failed one, `data` stays. */
export interface QueryState<Data, F> {
  readonly data: Data | undefined;
  readonly error: F | UnexpectedFailure | undefined;
  readonly isFetching: boolean;
  /** It failed while the device is offline, and asks again when the connection returns. */
  readonly isPaused: boolean;
  readonly refetch: () => void;
}
