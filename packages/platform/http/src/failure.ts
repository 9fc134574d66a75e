/** One reason why a request or a response was refused. `path` reads like `body.lines.0.quantity`. */
export interface HttpIssue {
  readonly path: string;
  readonly message: string;
}

/** The call ended without a response. */
export interface TransportFailure {
  readonly kind: 'offline' | 'network' | 'timeout' | 'cancelled';
  readonly message: string;
  readonly status?: undefined;
}

/** The input does not fit the endpoint, so nothing was sent. */
export interface InvalidRequestFailure {
  readonly kind: 'invalid-request';
  readonly message: string;
  readonly status?: undefined;
  readonly issues: readonly HttpIssue[];
}

/** The server answered with a status outside 2xx. */
export interface StatusFailure<Body = unknown> {
  readonly kind: 'status';
  readonly message: string;
  readonly status: number;
  /** Present when the response fits the endpoint's `error` schema. A proxy's HTML page does not. */
  readonly body: Body | undefined;
  /** How long the server asked the client to wait, if it sent `Retry-After`. */
  readonly retryAfterMs?: number;
}

/** A 2xx body is too large or does not fit the endpoint, or a redirect was not followed. */
export interface InvalidResponseFailure {
  readonly kind: 'invalid-response';
  readonly message: string;
  readonly status: number;
  readonly issues: readonly HttpIssue[];
}

/**
 * Why a call failed. It is plain data with no URL, header or underlying error in it, and its
 * `message` is fit to show a user.
 */
export type HttpFailure<Body = unknown> =
  TransportFailure | InvalidRequestFailure | StatusFailure<Body> | InvalidResponseFailure;

const transportMessages = {
  offline: 'You are offline. Check your connection and try again.',
  network: 'The server could not be reached. Try again in a moment.',
  timeout: 'The server took too long to answer. Try again in a moment.',
  cancelled: 'The request was cancelled.',
};

const statusMessages: Readonly<Record<number, string>> = {
  401: 'Sign in to continue.',
  403: 'You do not have permission to do this.',
  404: 'What you asked for could not be found.',
  408: transportMessages.timeout,
  409: 'Something changed in the meantime. Check it and try again.',
  413: 'That is too large to send.',
  429: 'There were too many requests. Wait a moment and try again.',
};

export function transportFailure(kind: TransportFailure['kind']): TransportFailure {
  return { kind, message: transportMessages[kind] };
}

export function invalidRequest(issues: readonly HttpIssue[]): InvalidRequestFailure {
  const message = 'Some of the details are not valid. Check them and try again.';
  return { kind: 'invalid-request', message, issues };
}

export function statusFailure(status: number, body: unknown, retryAfterMs?: number): StatusFailure {
  const general =
    status >= 500
      ? 'The server has a problem. Try again in a moment.'
      : 'The server did not accept the request.';
  const message = statusMessages[status] ?? general;
  return {
    kind: 'status',
    message,
    status,
    body,
    ...(retryAfterMs !== undefined && { retryAfterMs }),
  };
}

export function invalidResponse(
  status: number,
  issues: readonly HttpIssue[],
): InvalidResponseFailure {
  const message = 'The server sent an unexpected answer. Try again in a moment.';
  return { kind: 'invalid-response', message, status, issues };
}
