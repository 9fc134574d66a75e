import { contribute } from '@mortise/core';
import type { Contribution, Slot, SlotFill } from '@mortise/core';
import { createElement, lazy, Suspense, useState } from 'react';
import type { ComponentType, FunctionComponent, ReactNode } from 'react';
import { ModuleBoundary } from './module-boundary.tsx';
import { useService } from './use-service.ts';

/**
 * Fills a slot with a component, which loads when the slot is first rendered.
 *
 * @example
 * contributes: [fill(productActions, () => import('./favorite-button.tsx'))]
 */
export function fill<Props>(
  slot: Slot<Props>,
  load: () => Promise<{ default: FunctionComponent<NoInfer<Props>> }>,
): Contribution<never> {
  return contribute(slot, async () => (await load()).default);
}

export interface SlotViewProps<Props> {
  readonly slot: Slot<Props>;
  readonly props: NoInfer<Props>;
  /** Shown when no module fills the slot. */
  readonly empty?: ReactNode;
}

/** Renders a slot's fills in module order. One that fails is logged and leaves a gap. */
export function SlotView<Props>({ slot, props, empty }: SlotViewProps<Props>): ReactNode {
  const fills = useService(slot.entries);
  if (fills.length === 0) return empty;
  return fills.map(({ module, subject }, index) => (
    <ModuleBoundary key={`${slot.name} ${index}`} module={module}>
      <Fill load={subject as SlotFill<object>} props={props as object} />
    </ModuleBoundary>
  ));
}

const components = new WeakMap<SlotFill<object>, ComponentType>();

/** `lazy` remembers a failure, so a failed one is dropped and the next mount tries again. */
function componentOf(load: SlotFill<object>): ComponentType {
  const component =
    components.get(load) ??
    lazy(() =>
      load().then(
        (loaded) => ({ default: loaded as FunctionComponent }),
        (error: unknown) => {
          components.delete(load);
          throw error;
        },
      ),
    );
  components.set(load, component);
  return component;
}

function Fill({ load, props }: { load: SlotFill<object>; props: object }): ReactNode {
  const [component] = useState(() => componentOf(load));
  return <Suspense>{createElement(component, props)}</Suspense>;
}
