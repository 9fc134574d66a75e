import { slot } from '@mortise/core';
import { signal } from '@preact/signals-core';
import { expectTypeOf } from 'vitest';
import { create } from 'zustand';
import { fill, SlotView, useListener, useWatch } from './index.ts';

export function useStores(): void {
  const store = create(() => ({ count: 0 }));
  expectTypeOf(useWatch(signal('text'))).toEqualTypeOf<string>();
  expectTypeOf(useWatch(store, (state) => state.count)).toEqualTypeOf<number>();
  useListener(store, (state, previous) => state.count - previous.count);
}

const actions = slot('actions').of<{ slug: string }>();
fill(actions, async () => ({ default: ({ slug }) => slug }));
// @ts-expect-error the slot gives no id
fill(actions, async () => ({ default: ({ id }: { id: number }) => id }));
// @ts-expect-error the slug is missing
export const view = <SlotView slot={actions} props={{}} />;
