import type { Endpoint, InputOf, ParamName } from './endpoint.ts';

/** How much of a body has travelled, in bytes. It starts again with each attempt. */
export interface Progress {
  readonly loaded: number;
  /** Unknown until the end if the response is compressed or states no length. */
  readonly total: number | undefined;
}

export interface ProgressListeners {
  readonly onUploadProgress?: (progress: Progress) => void;
  readonly onDownloadProgress?: (progress: Progress) => void;
}

/** The options that every call takes. */
interface CommonOptions extends ProgressListeners {
  readonly headers?: Readonly<Record<string, string>>;
  /** Sent as `Idempotency-Key`, so that the server can recognise a repeat. It allows retries. */
  readonly idempotencyKey?: string;
  /** Ends the call at once, as a `cancelled` failure. */
  readonly signal?: AbortSignal;
}

type Params<Name extends string> = [Name] extends [never]
  ? { readonly params?: undefined }
  : { readonly params: Readonly<Record<Name, string | number>> };

type Query<T> = undefined extends T
  ? { readonly query?: T }
  : {} extends T
    ? { readonly query?: T }
    : { readonly query: T };

type Body<T> = undefined extends T ? { readonly body?: T } : { readonly body: T };

/** What a call to `E` takes. `params`, `query` and `body` are required where `E` needs them. */
export type CallOptions<E extends Endpoint> = CommonOptions &
  Params<ParamName<E['path']>> &
  Query<InputOf<E, 'query'>> &
  Body<InputOf<E, 'body'>>;

export type CallArguments<E extends Endpoint> =
  {} extends CallOptions<E> ? [options?: CallOptions<E>] : [options: CallOptions<E>];

/** The options as plain JavaScript could pass them. */
export interface UncheckedOptions extends CommonOptions {
  readonly params?: Readonly<Record<string, unknown>>;
  readonly query?: unknown;
  readonly body?: unknown;
}
