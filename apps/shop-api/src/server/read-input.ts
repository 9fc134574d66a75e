import { err, ok, type Result } from '@mortise/core';
import type { Endpoint, OutputOf, ParamName } from '@mortise/http';
import type { Problem } from '@shop/contract';
import type { HonoRequest } from 'hono';
import { en } from 'zod/locales';
import * as z from 'zod/mini';
import { problem } from './problem.ts';

/** A request that has passed its endpoint's schemas. */
export interface Input<E extends Endpoint> {
  readonly params: Readonly<Record<ParamName<E['path']>, string>>;
  readonly query: OutputOf<E, 'query'>;
  readonly body: OutputOf<E, 'body'>;
}

const english = { error: en().localeError };
const absent = z.pipe(
  z.unknown(),
  z.transform(() => undefined),
);

/** Builds the function that checks requests to one endpoint. */
export function inputReader<E extends Endpoint>(endpoint: E) {
  const schema = z.object({
    params: z.record(z.string(), z.string()),
    query: endpoint.query ?? absent,
    body: endpoint.body ?? absent,
  });

  return async (request: HonoRequest): Promise<Result<Input<E>, Problem>> => {
    const body = endpoint.body ? await readJson(request) : ok(undefined);
    if (body.isErr()) return err(body.error);

    const raw = { params: request.param(), query: readQuery(request), body: body.value };
    const parsed = await z.safeParseAsync(schema, raw, english);
    if (!parsed.success) {
      const issues = parsed.error.issues.map(({ path, message }) => ({
        path: path.join('.'),
        message,
      }));
      const detail = issues.map(({ path, message }) => `${path}: ${message}`).join('; ');
      return err(problem('invalid-request', detail, { issues }));
    }
    if (holdsBadText(parsed.data)) {
      return err(problem('invalid-request', 'Text cannot hold NUL, or half of a surrogate pair.'));
    }
    // The schemas above are the ones from which `Input` is derived.
    return ok(parsed.data as Input<E>);
  };
}

/** A name given once is a string; given more often, a list. */
function readQuery(request: HonoRequest): Record<string, unknown> {
  const entries = Object.entries(request.queries());
  return Object.fromEntries(
    entries.map(([name, all = []]) => [name, all.length > 1 ? all : all[0]]),
  );
}

async function readJson(request: HonoRequest): Promise<Result<unknown, Problem>> {
  if (!/^application\/json\s*(;|$)/i.test(request.header('content-type') ?? '')) {
    return err(problem('unsupported-media-type', 'Send the body as application/json.'));
  }
  try {
    return ok(await request.json());
  } catch {
    return err(problem('invalid-request', 'The body is not well-formed JSON.'));
  }
}

/** PostgreSQL refuses NUL in any text and a lone surrogate in JSON, which would otherwise surface as a 500. */
function holdsBadText(value: unknown): boolean {
  if (typeof value === 'string') return value.includes('\0') || !value.isWellFormed();
  return typeof value === 'object' && value !== null && Object.values(value).some(holdsBadText);
}
