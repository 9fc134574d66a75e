import type { Endpoint } from './endpoint.ts';
import type { TransportFailure } from './failure.ts';
import type { HttpInterceptor } from './interceptor.ts';
import { requestIdHeader } from './request-id.ts';

/** One finished attempt. Any value of a request could be a secret, so it holds only their names. */
export interface HttpAttempt {
  /** The same for every attempt of a call. */
  readonly requestId: string | undefined;
  readonly method: Endpoint['method'];
  /** As declared, such as `/orders/:id`. */
  readonly path: string;
  readonly queryNames: readonly string[];
  readonly headerNames: readonly string[];
  /** The module that made the call, in an app of modules. */
  readonly module?: string;
  readonly ms: number;
  readonly status?: number;
  /** Why there is no status. */
  readonly failure?: TransportFailure['kind'];
}

export function reportAttempts(report?: (attempt: HttpAttempt) => void): HttpInterceptor {
  return async (request, next) => {
    const { endpoint, url, headers } = request;
    const began = performance.now();
    const result = await next(request);
    report?.({
      requestId: headers[requestIdHeader],
      method: endpoint.method,
      path: endpoint.path,
      queryNames: [...new URLSearchParams(url.split('?')[1]).keys()],
      headerNames: Object.keys(headers),
      ...(request.caller && { module: request.caller }),
      ms: Math.round(performance.now() - began),
      ...(result.isOk() ? { status: result.value.status } : { failure: result.error.kind }),
    });
    return result;
  };
}
