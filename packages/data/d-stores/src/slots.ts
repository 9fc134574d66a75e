import { slot } from '@mortise/core';

/** A control that sets `Stores.chosen`. `error` is for a form that needs a store and has none. */
export const storeSelector = slot('store.selector').of<{
  purpose: 'browsing' | 'pickup';
  error?: string | undefined;
}>();
