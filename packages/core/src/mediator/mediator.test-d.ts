import { expectTypeOf } from 'vitest';
import { defineModule, handle, notification, request, sends, token } from '../index.ts';
import type { Mediator } from '../index.ts';

declare const mediator: Mediator;
const length = request('length').of<string, number>();
const placed = notification('placed').of<{ id: string }>();

expectTypeOf(mediator.send(length('jug'))).toEqualTypeOf<Promise<number>>();
// @ts-expect-error a notification is published
void mediator.send(placed({ id: '1' }));
// @ts-expect-error a request has no last answer
mediator.lastAnswer(length('jug'));
// @ts-expect-error a notification needs no handler
sends(placed);
// @ts-expect-error the answer is a number
handle(length, [], (text) => text);

defineModule({
  name: 'm',
  contributes: [
    handle(placed, [], ({ id }) => id),
    // @ts-expect-error a handler sees what its module sees
    handle(length, [token('Hidden').of<number>()], (text, extra) => text.length + extra),
  ],
});
