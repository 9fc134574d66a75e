import { err, ok } from '@mortise/core';
import axios, { type AxiosRequestConfig } from 'axios';
import type { Progress } from './call-options.ts';
import { longestDelayMs, type HttpClientOptions } from './client-options.ts';
import { transportFailure } from './failure.ts';
import type { HttpRequest, HttpResponse, Send } from './interceptor.ts';
import { readBody, textOf } from './read-body.ts';

// These hold no secret, or the platform drops them when a redirect leaves the origin.
const safeToRedirect =
  /^(accept(-language)?|authorization|content-type|cookie|idempotency-key|x-request-id)$/;

/** The end of every chain: makes one attempt. No other file knows about axios. */
export function createTransport({
  timeoutMs = 30_000,
  maxResponseBytes = 10 * 2 ** 20,
}: HttpClientOptions): Send {
  const client = axios.create({
    adapter: 'fetch',
    env: { fetch: fetchForAxios },
    responseType: 'stream',
    transformRequest: [],
    transformResponse: [],
    validateStatus: null,
  });

  async function attempt(request: HttpRequest): Promise<HttpResponse> {
    const { endpoint, body, onUploadProgress } = request;
    const total = onUploadProgress && body !== undefined ? new Blob([body]).size : 0;
    const response = await client.request<Blob | ReadableStream | null>(toAxios(request, total));
    if (total) onUploadProgress?.({ loaded: total, total });

    const { status, data } = response;
    const headers = Object.fromEntries(
      Object.entries(response.headers).map(([name, value]) => [name, String(value)]),
    );
    const head = { status, headers, body: '' };
    // A browser hides a redirect that it did not follow behind the status 0.
    if ([0, 301, 302, 303, 307, 308].includes(status)) return { ...head, refused: 'redirect' };

    const stream = data instanceof Blob ? data.stream() : data;
    const limit = endpoint.maxResponseBytes ?? maxResponseBytes;
    const chunks = await readBody(stream, headers, limit, request.onDownloadProgress);
    if (!chunks) return { ...head, refused: 'too-large' };
    if (endpoint.responseType === 'blob' && status < 300) {
      return { ...head, blob: new Blob(chunks, { type: headers['content-type'] }) };
    }
    return { ...head, body: textOf(chunks) };
  }

  return async (request) => {
    const ending = new AbortController();
    const signal = AbortSignal.any([request.signal, ending.signal]);
    // Our own timer runs until the body is read, however slowly it trickles.
    const limitMs = Math.min(request.endpoint.timeoutMs ?? timeoutMs, longestDelayMs);
    const timer = setTimeout(() => ending.abort(), limitMs);

    // What a listener throws is the caller's bug, and must not pass for a network failure.
    const bugs: unknown[] = [];
    const guard = (listener?: (progress: Progress) => void) =>
      listener &&
      ((progress: Progress) => {
        try {
          if (!signal.aborted) listener(progress);
        } catch (bug) {
          bugs.push(bug);
        }
      });

    const result = await attempt({
      ...request,
      signal,
      onUploadProgress: guard(request.onUploadProgress),
      onDownloadProgress: guard(request.onDownloadProgress),
    }).then(
      (response) => ok(response),
      () => {
        // The error is dropped here: it holds the request, with its tokens and passwords.
        if (request.signal.aborted) return err(transportFailure('cancelled'));
        return err(transportFailure(ending.signal.aborted ? 'timeout' : 'network'));
      },
    );
    clearTimeout(timer);
    // Hangs up on a body that was refused.
    if (result.isErr() || result.value.refused) ending.abort();
    if (bugs.length > 0) throw bugs[0];
    return result;
  };
}

/** Chromium gives a 204 an empty stream, and axios throws when it wraps that in a new Response. */
async function fetchForAxios(...request: Parameters<typeof fetch>): Promise<Response> {
  const response = await fetch(...request);
  return [204, 205, 304].includes(response.status) ? new Response(null, response) : response;
}

/** `total` is the size of the body if its progress is wanted, and otherwise 0. */
function toAxios(
  { endpoint, url, headers, body, signal, onUploadProgress }: HttpRequest,
  total: number,
): AxiosRequestConfig {
  const plainHeaders = Object.keys(headers).every((name) => safeToRedirect.test(name));
  const config: AxiosRequestConfig = {
    method: endpoint.method,
    url,
    // `false` stops axios from calling a POST with no body a form.
    headers: { 'content-type': false, ...headers },
    data: body,
    signal,
    // A redirect would carry a body or an unknown header to any origin, password or key included.
    fetchOptions: { redirect: plainHeaders && body === undefined ? 'follow' : 'manual' },
  };
  if (!total) return config;

  const tracked: AxiosRequestConfig = {
    ...config,
    onUploadProgress({ loaded }) {
      if (loaded < total) onUploadProgress?.({ loaded, total });
    },
  };
  if (!('XMLHttpRequest' in globalThis)) {
    // Progress makes a stream of the body, and many servers refuse one with no length.
    return { ...tracked, headers: { ...headers, 'content-length': total } };
  }
  // A browser's fetch cannot stream a body over HTTP/1.1. XHR can, but it follows every redirect.
  return plainHeaders && body instanceof Blob
    ? { ...tracked, adapter: 'xhr', responseType: 'blob' }
    : config;
}
