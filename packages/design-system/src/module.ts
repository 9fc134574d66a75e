import { defineModule, singleton, type Module } from '@mortise/core';
import { Toasts } from './overlays/toasts.ts';
import { Appearance } from './theme/appearance.ts';

/**
 * The design system's manifest. Both services live at the root, so they outlast a sign-in.
 *
 * @example
 * // An app starts with its own theme through an override.
 * singleton(Appearance, [], () => new Appearance(harbour));
 */
export const designSystemModule: Module<typeof Appearance | typeof Toasts, never> =
  /* @__PURE__ */ defineModule({
    name: 'design-system',
    providers: [/* @__PURE__ */ singleton(Appearance, []), /* @__PURE__ */ singleton(Toasts, [])],
    exports: [Appearance, Toasts],
  });
