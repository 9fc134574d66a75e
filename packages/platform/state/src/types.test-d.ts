import type { Result } from '@mortise/core';
import { expectTypeOf } from 'vitest';
import * as z from 'zod/mini';
import { Bloc, command } from './index.ts';
import type { EveryEventHandled } from './holders/every-event-handled.ts';
import type { HandlerContext, Queries, QueryOptions } from './index.ts';

type Gone = { kind: 'gone'; message: string };
declare const load: () => Promise<Result<string, Gone>>;
declare const loadPage: (page: number) => Promise<Result<string, Gone>>;
declare const queries: Queries;

export const kind: 'gone' | 'unexpected' | undefined = queries
  .watch({ key: [], fetch: load })
  .peek().error?.kind;

// @ts-expect-error the schema must describe the data
export const mismatched: QueryOptions<string, Gone> = { key: [], fetch: load, persist: z.int() };

void command({ name: 'load', run: load }).run();
// @ts-expect-error the input is a number
void command({ name: 'load', run: loadPage }).run('1');

export class Typed extends Bloc<{ type: 'typed'; text: string } | { type: 'cleared' }, string> {
  constructor() {
    super('');
    this.on('sequential', { typed: ({ text }, { emit }) => emit(text) });
    // @ts-expect-error this event has no text
    this.on('sequential', { cleared: ({ text }, { emit }) => emit(text) });
    // @ts-expect-error there is no such event
    this.on('sequential', { other: () => {} });
  }
}

type Edit = { type: 'typed'; text: string } | { type: 'cleared' } | { type: 'saved'; id: number };
declare function logged<Event>(handler: (event: Event) => unknown): (event: Event) => void;
declare const [typed, cleared, saved, other]: [() => void, () => void, () => void, () => void];
declare const perhaps: { saved?: () => void };

export class Complete extends Bloc<Edit, string, 'beep'> {
  constructor() {
    super('');
    this.onEvery('sequential', {
      typed: ({ text }, { emit }) => emit(text),
      cleared: (_, context) => {
        expectTypeOf(context).toEqualTypeOf<HandlerContext<string, 'beep'>>();
      },
      saved: logged(({ id }) => expectTypeOf(id).toEqualTypeOf<number>()),
    });
    this.onEvery(
      ['sequential', { typed: ({ text }) => void expectTypeOf(text).toEqualTypeOf<string>() }],
      ['sequential', { cleared: (_, { emit }) => emit('') }],
      ['droppable', { saved: logged(({ id }) => expectTypeOf(id).toEqualTypeOf<number>()) }],
    );
    this.onEvery('concurrent', { typed, cleared, saved });
    this.onEvery(['concurrent', { typed, cleared, saved }]);
  }
}

export class Incomplete extends Bloc<Edit, string> {
  constructor() {
    super('');
    // @ts-expect-error nothing is handled
    this.onEvery();
    // @ts-expect-error `saved` has no handler
    this.onEvery('sequential', { typed: ({ text }, { emit }) => emit(text), cleared });
    // @ts-expect-error `saved` has no handler in any queue
    this.onEvery(['sequential', { typed: (_, { emit }) => emit('') }], ['droppable', { cleared }]);
    // @ts-expect-error `undefined` is no handler
    this.onEvery('sequential', { typed, cleared, saved: undefined });
    // @ts-expect-error `saved` may have no handler
    this.onEvery(['sequential', { typed, cleared }], ['droppable', perhaps]);
    // @ts-expect-error there is no such event
    this.onEvery('sequential', { typed, cleared, saved, other });
    const rest = { saved, other };
    // @ts-expect-error there is no such event, even in a variable
    this.onEvery(['sequential', { typed, cleared }], ['droppable', rest]);
    // @ts-expect-error this event has no text
    this.onEvery('sequential', { typed, saved, cleared: ({ text }, { emit }) => emit(text) });
    // @ts-expect-error there is no such policy
    this.onEvery('eager', { typed, cleared, saved });
  }
}

expectTypeOf<
  EveryEventHandled<Edit['type'], ['sequential', { typed: () => void }]>
>().toEqualTypeOf<{
  'This bloc leaves an event without a handler. Add one for': 'cleared' | 'saved';
}>();

export class Holding<Value> extends Bloc<{ type: 'set'; value: Value } | { type: 'reset' }, Value> {
  constructor(initial: Value) {
    super(initial);
    this.onEvery('sequential', {
      set: ({ value }, { emit }) => emit(value),
      reset: (_, { emit }) => emit(initial),
    });
  }

  /** A bloc is free to use this name. */
  handle(): void {}
}
