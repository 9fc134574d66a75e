import { AppStorage, defineModule, singleton, type Module } from '@mortise/core';
import { effect } from '@preact/signals-core';
import { Toasts } from './overlays/toasts.ts';
import { Appearance } from './theme/appearance.ts';
import { applyTheme } from './theme/apply-theme.ts';
import { rememberMode } from './theme/remember-mode.ts';

/**
 * Exports `Appearance` and `Toasts`. It applies the theme to the document, and remembers the mode
 * if the app has `AppStorage`.
 *
 * @example
 * createApp({ modules, overrides: [singleton(Appearance, [], () => new Appearance(harbour))] });
 */
export const designSystemModule: Module<typeof Appearance | typeof Toasts, never> =
  /* @__PURE__ */ defineModule({
    name: 'design-system',
    providers: [/* @__PURE__ */ singleton(Appearance, []), /* @__PURE__ */ singleton(Toasts, [])],
    exports: [Appearance, Toasts],
    async onStart({ get, find, signal }) {
      const appearance = get(Appearance);
      const { theme, mode } = appearance;
      const storage = find(AppStorage);
      if (storage) await rememberMode(appearance, storage, signal);
      if (signal.aborted || !('document' in globalThis)) return;
      signal.addEventListener(
        'abort',
        effect(() => applyTheme(theme.value, mode.value)),
      );
    },
  });
