import { err, type Result } from '@mortise/core';
import type { CallArguments, UncheckedOptions } from './call-options.ts';
import { decodeResponse } from './decode-response.ts';
import { encodeRequest } from './encode-request.ts';
import type { Endpoint, OutputOf } from './endpoint.ts';
import { transportFailure, type HttpFailure } from './failure.ts';
import { chain, type HttpInterceptor } from './interceptor.ts';
import { createTransport } from './transport.ts';

/** The settings of a client. */
export interface HttpClientOptions {
  /** Precedes every path. In a browser it may be relative to the origin, such as `/api`. */
  readonly baseUrl: string;
  /** Bounds one attempt, body included. The default is 30 seconds. */
  readonly timeoutMs?: number;
}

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
}

type Outcome = Result<unknown, HttpFailure>;

// A longer delay overflows `setTimeout`, which then fires at once.
const longestTimeoutMs = 2 ** 31 - 1;

/**
 * Builds a client. In an app made of modules, import `httpModule` instead.
 *
 * @example
 * const http = createHttpClient({ baseUrl: 'https://shop.example/api' });
 * const order = await http.call(getOrder, { params: { id } });
 */
export function createHttpClient(
  { baseUrl, timeoutMs = 30_000 }: HttpClientOptions,
  interceptors: readonly HttpInterceptor[] = [],
): HttpClient {
  checkOptions(baseUrl, timeoutMs);
  const send = chain(interceptors, createTransport(timeoutMs));
  const lifetime = new AbortController();

  async function exchange(endpoint: Endpoint, options: UncheckedOptions, signal: AbortSignal) {
    const request = await encodeRequest(baseUrl, endpoint, options);
    if (request.isErr()) return err(request.error);
    const response = await send({ ...request.value, signal });
    return response.isErr() ? err(response.error) : decodeResponse(endpoint, response.value);
  }

  function call(endpoint: Endpoint, options: UncheckedOptions = {}): Promise<Outcome> {
    const signal = AbortSignal.any([lifetime.signal, ...(options.signal ? [options.signal] : [])]);
    return untilAborted(signal, () => exchange(endpoint, options, signal));
  }

  // The endpoint's schemas check at run time what this cast claims.
  return { call: call as HttpClient['call'], close: () => lifetime.abort() };
}

/** Cancelling must not wait for an interceptor that is busy with something else. */
function untilAborted(signal: AbortSignal, work: () => Promise<Outcome>): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const cancel = () => resolve(err(transportFailure('cancelled')));
    if (signal.aborted) return cancel();
    signal.addEventListener('abort', cancel);
    void work()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', cancel));
  });
}

function checkOptions(baseUrl: string, timeoutMs: number): void {
  const relative = 'location' in globalThis && /^(\/(?!\/)|$)/.test(baseUrl);
  const absolute = /^https?:\/\//i.test(baseUrl) && URL.canParse(baseUrl);
  if (!(relative || absolute) || /[?#]/.test(baseUrl)) {
    throw new TypeError(
      'baseUrl must be an http(s) URL with no query or fragment, such as "https://shop.example/api". ' +
        'A bare path, such as "/api", works only in a browser.',
    );
  }
  if (!(timeoutMs > 0 && timeoutMs <= longestTimeoutMs)) {
    throw new RangeError(`timeoutMs is ${timeoutMs}. Give from 1 to ${longestTimeoutMs} ms.`);
  }
}
