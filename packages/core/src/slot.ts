import { collection } from './container/collection.ts';
import type { Collection } from './container/collection.ts';

/**
 * Loads what fills a slot. Core does not know what a component is, only that it takes the slot's
 * props; a UI binding supplies the helper that makes these.
 */
export type SlotFill<Props> = () => Promise<(props: Props) => unknown>;

/** A typed place that one module renders and others fill. */
export type Slot<Props, Name extends string = string> = Collection<
  SlotFill<Props>,
  SlotFill<Props>,
  Name
>;

/**
 * Declares a slot, in the data package of its subject. A fill that nobody renders is legal.
 *
 * @example
 * export const productActions = slot('product.actions').of<{ product: Product }>();
 */
export function slot<const Name extends string>(
  name: Name,
): { of<Props = Record<never, never>>(): Slot<Props, Name> } {
  return { of: <Props>() => collection(name).of<SlotFill<Props>, SlotFill<Props>>() };
}
