import type { Result } from '@mortise/core';
import * as z from 'zod/mini';
import { Bloc, command } from './index.ts';
import type { Queries, QueryOptions } from './index.ts';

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
