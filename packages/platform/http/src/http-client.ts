import { err, type Result } from '@mortise/core';
import type { CallArguments, UncheckedOptions } from './call-options.ts';
import { checkOptions, type HttpClientOptions } from './client-options.ts';
import { Connectivity, trackConnectivity } from './connectivity.ts';
import { decodeResponse } from './decode-response.ts';
import { encodeRequest } from './encode-request.ts';
import type { Endpoint, OutputOf } from './endpoint.ts';
import { transportFailure, type HttpFailure } from './failure.ts';
import { chain, type HttpInterceptor } from './interceptor.ts';
import { reportAttempts } from './report-attempts.ts';
import { addRequestId } from './request-id.ts';
import { retry } from './retry.ts';
import { createTransport } from './transport.ts';

/** What a call to `E` resolves to. */
export type CallResult<E extends Endpoint> = Result<
  OutputOf<E, 'response'>,
  HttpFailure<OutputOf<E, 'error'>>
>;

/** Calls endpoints. */
export interface HttpClient {
  /** Resolves to the validated response or a failure. It rejects only if your own code throws. */
  call<E extends Endpoint>(endpoint: E, ...options: CallArguments<E>): Promise<CallResult<E>>;
  /** Cancels the calls in flight, and every later one. */
  close(): void;
  /** The steps that a request passes, in order. A contributed one has the name of its module. */
  readonly chain: readonly string[];
}

type Outcome = Result<unknown, HttpFailure>;

/**
 * Builds a client. In an app made of modules, import `httpModule` instead.
 *
 * @example
 * const http = createHttpClient({ baseUrl: 'https://shop.example/api' });
 * const order = await http.call(getOrder, { params: { id } });
 */
export function createHttpClient(
  options: HttpClientOptions,
  interceptors: readonly HttpInterceptor[] = [],
): HttpClient {
  return assembleClient(
    options,
    interceptors,
    interceptors.map(({ name }) => name || 'anonymous'),
  );
}

export function assembleClient(
  settings: HttpClientOptions,
  interceptors: readonly HttpInterceptor[],
  names: readonly string[],
): HttpClient {
  checkOptions(settings);
  const { baseUrl, deadlineMs, connectivity = new Connectivity(baseUrl) } = settings;
  const send = chain(
    [
      addRequestId(settings.requestId),
      ...interceptors,
      retry(settings.retry),
      reportAttempts(settings.onAttempt),
      trackConnectivity(connectivity),
    ],
    createTransport(settings),
  );
  const lifetime = new AbortController();

  async function exchange(
    endpoint: Endpoint,
    options: UncheckedOptions,
    signal: AbortSignal,
    caller?: string,
  ) {
    const deadline = deadlineMs && performance.now() + deadlineMs;
    const request = await encodeRequest(baseUrl, endpoint, options);
    if (request.isErr()) return err(request.error);
    const { onUploadProgress, onDownloadProgress } = options;
    const response = await send({
      ...request.value,
      signal,
      deadline,
      caller,
      onUploadProgress,
      onDownloadProgress,
    });
    return response.isErr() ? err(response.error) : decodeResponse(endpoint, response.value);
  }

  function call(
    caller: string | undefined,
    endpoint: Endpoint,
    options: UncheckedOptions = {},
  ): Promise<Outcome> {
    const cancellers = [lifetime.signal, ...(options.signal ? [options.signal] : [])];
    return bounded(cancellers, deadlineMs, (signal) => exchange(endpoint, options, signal, caller));
  }

  const clientFor = (caller?: string): HttpClient => ({
    // The endpoint's schemas check at run time what this cast claims.
    call: call.bind(undefined, caller) as HttpClient['call'],
    close: () => lifetime.abort(),
    chain: ['http:request-id', ...names, 'http:retry', 'http:logging', 'http:connectivity'],
  });
  const client = clientFor();
  views.set(client, clientFor);
  return client;
}

const views = new WeakMap<HttpClient, (caller: string) => HttpClient>();

/** The same client, with its calls logged under a module's name. A test's fake stays as it is. */
export function forModule(client: HttpClient, moduleName: string): HttpClient {
  return views.get(client)?.(moduleName) ?? client;
}

/** Ending a call must not wait for an interceptor that is busy with something else. */
async function bounded(
  cancellers: readonly AbortSignal[],
  deadlineMs: number | undefined,
  work: (signal: AbortSignal) => Promise<Outcome>,
): Promise<Outcome> {
  const overdue = new AbortController();
  const signal = AbortSignal.any([...cancellers, overdue.signal]);
  const failure = () => err(transportFailure(overdue.signal.aborted ? 'timeout' : 'cancelled'));
  if (signal.aborted) return failure();

  const timer = deadlineMs && setTimeout(() => overdue.abort(), deadlineMs);
  const { promise, resolve } = Promise.withResolvers<Outcome>();
  const end = () => resolve(failure());
  signal.addEventListener('abort', end);
  try {
    return await Promise.race([promise, work(signal)]);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', end);
  }
}
