import type { Result } from '@mortise/core';
import type { ProgressListeners } from './call-options.ts';
import type { Endpoint } from './endpoint.ts';
import type { TransportFailure } from './failure.ts';

/** A validated request, already serialised, so that sending it twice sends the same bytes. */
export interface HttpRequest extends ProgressListeners {
  readonly endpoint: Endpoint;
  readonly url: string;
  /** Names are in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | Blob | undefined;
  /** Aborts when the caller cancels, the deadline passes or the client closes. */
  readonly signal: AbortSignal;
  /** When the call ends, on the clock of `performance.now()`. */
  readonly deadline?: number;
  /** The name of the module that made the call, in an app of modules. */
  readonly caller?: string | undefined;
}

/** A response of any status, before it is parsed. */
export interface HttpResponse {
  readonly status: number;
  /** Names are in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  /** Empty if there is a `blob`, or if the response is `refused`. */
  readonly body: string;
  /** The 2xx body of an endpoint whose `responseType` is `blob`. */
  readonly blob?: Blob;
  /** Why the body was not read. */
  readonly refused?: 'too-large' | 'redirect';
}

/** Sends a request through the rest of the chain. */
export type Send = (request: HttpRequest) => Promise<Result<HttpResponse, TransportFailure>>;

/**
 * Wraps every call of a client. It may pass on a changed copy of the request, call `next` more
 * than once, or answer by itself.
 *
 * @example
 * const inGerman: HttpInterceptor = (request, next) =>
 *   next({ ...request, headers: { ...request.headers, 'accept-language': 'de' } });
 */
export type HttpInterceptor = (request: HttpRequest, next: Send) => ReturnType<Send>;

/** The first interceptor sees the request first and the response last. */
export function chain(interceptors: readonly HttpInterceptor[], transport: Send): Send {
  return interceptors.reduceRight<Send>(
    (next, intercept) => (request) => intercept(request, next),
    transport,
  );
}
