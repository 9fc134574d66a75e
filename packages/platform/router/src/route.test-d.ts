import { expectTypeOf } from 'vitest';
import * as z from 'zod/mini';
import { defineRoute, useOptionalRoute, useRoute } from './index.ts';

const line = defineRoute({ name: 'line', path: '/orders/:order/lines/:line' });
const list = defineRoute({
  name: 'list',
  path: '/lists/:id',
  params: z.object({ id: z.coerce.number() }),
  search: z.object({ sort: z._default(z.enum(['new', 'price']), 'new') }),
});

export function useTypedValues(): void {
  expectTypeOf(useRoute(line)).toEqualTypeOf<{ readonly order: string; readonly line: string }>();
  expectTypeOf(useRoute(list)).toEqualTypeOf<{
    readonly id: number;
    readonly sort: 'new' | 'price';
  }>();
  expectTypeOf(useOptionalRoute(list)?.id).toEqualTypeOf<number | undefined>();
}

defineRoute({ name: 'home', path: '/' }).to();
list.to({ id: 1 });
// @ts-expect-error the parameters are required
line.to();
// @ts-expect-error one parameter is missing
line.to({ order: 'a' });
// @ts-expect-error the id is a number
list.to({ id: '1' });
// @ts-expect-error there is no such order
list.to({ id: 1, sort: 'name' });
// @ts-expect-error there is no such key
list.to({ id: 1, page: 2 });
// @ts-expect-error a path starts with a slash
defineRoute({ name: 'bad', path: 'bad' });
// @ts-expect-error the schema lacks the path's parameter
defineRoute({ name: 'bad', path: '/:id', params: z.object({ slug: z.string() }) });
