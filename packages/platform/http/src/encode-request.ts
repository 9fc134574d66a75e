import { err, ok, type Result } from '@mortise/core';
import type { UncheckedOptions } from './call-options.ts';
import type { Endpoint } from './endpoint.ts';
import { invalidRequest, type HttpIssue, type InvalidRequestFailure } from './failure.ts';
import type { HttpRequest } from './interceptor.ts';
import { validate } from './validate.ts';

type Report = (path: string, message: string) => void;

/** Checks a call's input against its endpoint and serialises it, or lists all that is wrong. */
export async function encodeRequest(
  baseUrl: string,
  endpoint: Endpoint,
  options: UncheckedOptions,
): Promise<Result<Omit<HttpRequest, 'signal'>, InvalidRequestFailure>> {
  const issues: HttpIssue[] = [];
  const report: Report = (path, message) => issues.push({ path, message });

  const input = { query: options.query ?? {}, body: options.body };
  const path = encodePath(endpoint.path, options.params ?? {}, report);
  const query = endpoint.query ? encodeQuery(input.query, report) : '';
  const { body, type } = endpoint.body ? await encodeBody(input.body, report) : {};
  const headers = encodeHeaders(endpoint, options, type, report);

  for (const part of ['query', 'body'] as const) {
    const schema = endpoint[part];
    const checked = schema && (await validate(part, schema, input[part]));
    if (checked?.isErr()) issues.push(...checked.error);
  }
  if (issues.length > 0) return err(invalidRequest(issues));
  return ok({ endpoint, url: baseUrl.replace(/\/$/, '') + path + query, headers, body });
}

function encodePath(path: string, params: Record<string, unknown>, report: Report): string {
  return path.replace(/\/:([^/]+)/g, (_, name: string) => {
    const value = params[name];
    const text = typeof value === 'string' || Number.isFinite(value) ? String(value) : '';
    // Escaping cannot save these three: URL parsers read even `%2E%2E` as a step up.
    if (['', '.', '..'].includes(text) || !text.isWellFormed()) {
      report(`params.${name}`, 'Expected a number, or text other than "", "." and "..".');
      return '';
    }
    return `/${encodeURIComponent(text)}`;
  });
}

function encodeQuery(query: object, report: Report): string {
  const search = new URLSearchParams();
  for (const [name, values] of Object.entries(query)) {
    for (const value of [values].flat()) {
      if (value === undefined || value === null) continue;
      if (value instanceof Date && !Number.isNaN(+value)) search.append(name, value.toISOString());
      else if (typeof value !== 'object') search.append(name, String(value));
      else report(`query.${name}`, 'Expected a string, number, boolean or date, or a list.');
    }
  }
  return search.size > 0 ? `?${search.toString()}` : '';
}

async function encodeBody(
  value: unknown,
  report: Report,
): Promise<{ body?: string | Blob; type?: string }> {
  if (value === undefined) return {};
  if (value instanceof Blob) return { body: value, type: value.type || 'application/octet-stream' };
  try {
    if (!(value instanceof FormData))
      return { body: JSON.stringify(value), type: 'application/json' };
    // Serialised once, since each serialisation of a form draws a new boundary.
    const form = new Response(value);
    return { type: form.headers.get('content-type') ?? undefined, body: await form.blob() };
  } catch {
    report('body', 'Expected a form with readable files, or JSON with no bigint and no cycle.');
    return {};
  }
}

function encodeHeaders(
  endpoint: Endpoint,
  options: UncheckedOptions,
  type: string | undefined,
  report: Report,
) {
  const wanted = {
    accept: endpoint.responseType === 'blob' ? '*/*' : 'application/json, application/problem+json',
    'content-type': type,
    'idempotency-key': options.idempotencyKey,
    ...options.headers,
  };
  const headers = new Headers();
  for (const [name, value] of Object.entries(wanted)) {
    try {
      if (value !== undefined) headers.set(name, value);
    } catch {
      // The platform's own error quotes the value, which may be a secret.
      report(`headers.${name}`, 'Expected a valid name, and one line of Latin-1 text.');
    }
  }
  return Object.fromEntries(headers);
}
