import { err, ok } from '@mortise/core';
import axios, { isAxiosError } from 'axios';
import { transportFailure } from './failure.ts';
import type { Send } from './interceptor.ts';

/** The end of every chain: makes one attempt. No other file knows about axios. */
export function createTransport(timeoutMs: number): Send {
  const client = axios.create({
    // One adapter everywhere, so that Node and browsers behave alike.
    adapter: 'fetch',
    responseType: 'text',
    transformRequest: [],
    transformResponse: [],
    validateStatus: null,
  });

  return async ({ endpoint, url, headers, body, signal }) => {
    // Our own timer runs until the body is read, however slowly it trickles.
    const timeout = new AbortController();
    const timer = setTimeout(() => timeout.abort(), timeoutMs);
    try {
      const response = await client.request<string | undefined>({
        method: endpoint.method,
        url,
        // `false` stops axios from calling a POST with no body a form.
        headers: { 'content-type': false, ...headers },
        data: body,
        signal: AbortSignal.any([signal, timeout.signal]),
      });
      const entries = Object.entries(response.headers);
      return ok({
        status: response.status,
        headers: Object.fromEntries(entries.map(([name, value]) => [name, String(value)])),
        body: response.data ?? '',
      });
    } catch (error) {
      // The error is dropped here: it holds the request, with its tokens and passwords.
      if (signal.aborted) return err(transportFailure('cancelled'));
      if (timeout.signal.aborted) return err(transportFailure('timeout'));
      if (!isAxiosError(error)) throw error;
      return err(transportFailure(seemsOffline() ? 'offline' : 'network'));
    } finally {
      clearTimeout(timer);
    }
  };
}

/** `onLine` can be stuck at false, so it explains a failure but never prevents an attempt. */
function seemsOffline(): boolean {
  return typeof navigator === 'object' && 'onLine' in navigator && navigator.onLine === false;
}
