import type { Connectivity } from './connectivity.ts';
import type { HttpAttempt } from './report-attempts.ts';
import type { RetryOptions } from './retry.ts';

/** The settings of a client. */
export interface HttpClientOptions {
  /** Precedes every path. In a browser it may be relative to the origin, such as `/api`. */
  readonly baseUrl: string;
  /** Bounds one attempt, body included. The default is 30 seconds. */
  readonly timeoutMs?: number;
  /** Bounds a whole call, with its interceptors, retries and waits. There is no default. */
  readonly deadlineMs?: number;
  readonly retry?: RetryOptions;
  /** A larger body, once decompressed, is refused. The default is 10 MiB. */
  readonly maxResponseBytes?: number;
  /** `false` leaves out `X-Request-Id`, for an API whose CORS rules do not allow it. */
  readonly requestId?: boolean;
  /** Is told what each attempt finds. By default a client has its own. */
  readonly connectivity?: Connectivity;
  /** Gets a record of each attempt that is safe to log. */
  readonly onAttempt?: (attempt: HttpAttempt) => void;
}

/** A longer delay overflows `setTimeout`, which then fires at once. */
export const longestDelayMs = 2 ** 31 - 1;

export function checkOptions({
  baseUrl,
  timeoutMs,
  deadlineMs,
  maxResponseBytes,
  retry = {},
}: HttpClientOptions): void {
  const relative = 'location' in globalThis && /^(\/(?!\/)|$)/.test(baseUrl);
  const absolute = /^https?:\/\//i.test(baseUrl) && URL.canParse(baseUrl);
  if (!(relative || absolute) || /[?#]/.test(baseUrl)) {
    throw new TypeError(
      'baseUrl must be an http(s) URL with no query or fragment, such as "https://shop.example/api". ' +
        'A bare path, such as "/api", works only in a browser.',
    );
  }
  checkRange(1, { timeoutMs, deadlineMs, maxResponseBytes });
  checkRange(0, { ...retry });
}

function checkRange(least: number, options: Record<string, number | undefined>): void {
  for (const [name, value = least] of Object.entries(options)) {
    if (!(value >= least && value <= longestDelayMs)) {
      throw new RangeError(`${name} is ${value}. Give from ${least} to ${longestDelayMs}.`);
    }
  }
}
