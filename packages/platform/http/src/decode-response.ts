import { err, ok, type Result } from '@mortise/core';
import type { Endpoint, Schema } from './endpoint.ts';
import { invalidResponse, statusFailure, type HttpFailure, type HttpIssue } from './failure.ts';
import type { HttpResponse } from './interceptor.ts';
import { retryAfterMs } from './retry-after.ts';
import { validate } from './validate.ts';

const refusals = {
  'too-large': 'The body is larger than maxResponseBytes. Ask for less, or raise the limit.',
  redirect: 'A request with a body or custom headers follows no redirect. Call the final URL.',
};

/** Turns a raw response into the endpoint's value, or into a failure. */
export async function decodeResponse(
  endpoint: Endpoint,
  { status, headers, body, blob, refused }: HttpResponse,
): Promise<Result<unknown, HttpFailure>> {
  if (refused !== 'redirect' && (status < 200 || status > 299)) {
    const decoded = await decodeBody(endpoint.error, body);
    return err(statusFailure(status, decoded.unwrapOr(undefined), retryAfterMs(headers)));
  }
  if (refused)
    return err(invalidResponse(status, [{ path: 'response', message: refusals[refused] }]));
  const decoded = await (blob
    ? check(endpoint.response, blob)
    : decodeBody(endpoint.response, body));
  return decoded.mapErr((issues) => invalidResponse(status, issues));
}

async function decodeBody(
  schema: Schema | undefined,
  text: string,
): Promise<Result<unknown, HttpIssue[]>> {
  let json: unknown;
  try {
    json = text === '' ? undefined : JSON.parse(text);
  } catch {
    // Even with no schema: a captive portal's page must not pass for success.
    return err([{ path: 'response', message: 'Expected JSON. Check the base URL and the path.' }]);
  }
  return check(schema, json);
}

async function check(
  schema: Schema | undefined,
  value: unknown,
): Promise<Result<unknown, HttpIssue[]>> {
  return schema ? validate('response', schema, value) : ok(undefined);
}
