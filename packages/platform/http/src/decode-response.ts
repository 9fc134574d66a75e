import { err, ok, type Result } from '@mortise/core';
import type { Endpoint, Schema } from './endpoint.ts';
import { invalidResponse, statusFailure, type HttpFailure, type HttpIssue } from './failure.ts';
import type { HttpResponse } from './interceptor.ts';
import { validate } from './validate.ts';

/** Turns a raw response into the endpoint's value, or into a failure. */
export async function decodeResponse(
  endpoint: Endpoint,
  { status, body }: HttpResponse,
): Promise<Result<unknown, HttpFailure>> {
  if (status < 200 || status > 299) {
    const decoded = await decodeBody(endpoint.error, body);
    return err(statusFailure(status, decoded.unwrapOr(undefined)));
  }
  const decoded = await decodeBody(endpoint.response, body);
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
  return schema ? validate('response', schema, json) : ok(undefined);
}
