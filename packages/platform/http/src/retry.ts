import type { HttpInterceptor, HttpRequest, Send } from './interceptor.ts';
import { retryAfterMs } from './retry-after.ts';

/** How a client repeats a call that is safe to repeat. */
export interface RetryOptions {
  /** Attempts after the first. The default is 3, and 0 turns retrying off. */
  readonly retries?: number;
  /** The longest first wait, which doubles each time. The default is 300. */
  readonly baseDelayMs?: number;
  /** Caps a wait. A longer `Retry-After` fails the call now. The default is 10 seconds. */
  readonly maxDelayMs?: number;
}

export function retry({
  retries = 3,
  baseDelayMs = 300,
  maxDelayMs = 10_000,
}: RetryOptions = {}): HttpInterceptor {
  return async (request, next) => {
    for (let retried = 0; ; retried++) {
      const result = await next(request);
      if (retried >= retries || !isRepeatable(request) || !mayPass(result)) return result;

      // Jitter keeps clients that failed together from coming back together.
      const backOff = Math.min(baseDelayMs * 2 ** retried, maxDelayMs) * (1 - Math.random() / 2);
      const asked = result.isOk() ? retryAfterMs(result.value.headers) : undefined;
      const delay = Math.max(backOff, asked ?? 0);
      const timeLeft = (request.deadline ?? Infinity) - performance.now();
      if (delay > maxDelayMs || delay >= timeLeft) return result;

      await wait(delay, request.signal);
      if (request.signal.aborted) return result;
    }
  };
}

function isRepeatable({ endpoint, headers }: HttpRequest): boolean {
  const idempotent = endpoint.idempotent ?? !['POST', 'PATCH'].includes(endpoint.method);
  return idempotent || Boolean(headers['idempotency-key']);
}

function mayPass(result: Awaited<ReturnType<Send>>): boolean {
  return result.match(
    ({ status }) => [408, 429, 502, 503, 504].includes(status),
    ({ kind }) => kind === 'network' || kind === 'timeout',
  );
}

function wait(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(end, ms);
    signal.addEventListener('abort', end);
    if (signal.aborted) end();

    function end() {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    }
  });
}
