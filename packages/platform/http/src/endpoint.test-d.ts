import { expectTypeOf } from 'vitest';
import * as classic from 'zod';
import * as z from 'zod/mini';
import { endpoint, type HttpClient } from './index.ts';

declare const http: HttpClient;

const setLine = endpoint({
  method: 'PUT',
  path: '/orders/:id/lines/:line',
  body: classic.object({ quantity: classic.number() }),
  response: z.pipe(
    z.string(),
    z.transform((text) => new Date(text)),
  ),
  error: z.object({ code: z.literal('sold-out') }),
});
const list = endpoint({
  method: 'GET',
  path: '/orders',
  query: z.object({ page: z._default(z.int(), 1) }),
});
const search = endpoint({ method: 'GET', path: '/search', query: z.object({ q: z.string() }) });

const params = { id: 'a', line: 1 };
const result = await http.call(setLine, { params, body: { quantity: 1 } });
if (result.isOk()) expectTypeOf(result.value).toEqualTypeOf<Date>();
else if (result.error.kind === 'status') {
  expectTypeOf(result.error.body).toEqualTypeOf<{ code: 'sold-out' } | undefined>();
} else expectTypeOf(result.error.status).toEqualTypeOf<number | undefined>();

expectTypeOf((await http.call(list)).unwrapOr(undefined)).toEqualTypeOf<undefined>();

// @ts-expect-error The path has parameters.
await http.call(setLine);
// @ts-expect-error `line` is missing.
await http.call(setLine, { params: { id: 'a' }, body: { quantity: 1 } });
// @ts-expect-error The body is missing.
await http.call(setLine, { params });
// @ts-expect-error The quantity is a number.
await http.call(setLine, { params, body: { quantity: '1' } });
// @ts-expect-error The query has a required field.
await http.call(search);
// @ts-expect-error The endpoint takes no body.
await http.call(list, { body: {} });
// @ts-expect-error The path has no parameters.
await http.call(list, { params });
// @ts-expect-error `reponse` is misspelt.
endpoint({ method: 'GET', path: '/orders', reponse: z.string() });
