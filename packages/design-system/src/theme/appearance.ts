import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { baseTheme } from './base-theme.ts';
import type { Theme, ThemeMode } from './tokens.ts';

/** The current theme and mode. Assign to either signal, and the page follows. */
export class Appearance {
  readonly theme: Signal<Theme>;
  readonly mode: Signal<ThemeMode> = signal('system');

  /** The variant on screen: the mode, with `system` resolved. */
  readonly variant: ReadonlySignal<'light' | 'dark'> = computed(() => {
    if (this.mode.value !== 'system') return this.mode.value;
    return this.#deviceIsDark.value ? 'dark' : 'light';
  });

  // There is no device to ask in Node, where an app's wiring is checked and tested.
  readonly #device =
    'matchMedia' in globalThis ? matchMedia('(prefers-color-scheme: dark)') : undefined;
  readonly #deviceIsDark = signal(this.#device?.matches ?? false);
  readonly #follow = ({ matches }: MediaQueryListEvent): void => {
    this.#deviceIsDark.value = matches;
  };

  constructor(theme: Theme = baseTheme) {
    this.theme = signal(theme);
    this.#device?.addEventListener('change', this.#follow);
  }

  /** The same as assigning to `mode`, for a component, which may not change what a hook gave it. */
  setMode(mode: ThemeMode): void {
    this.mode.value = mode;
  }

  /** Goes to the opposite of what is showing, from `system` too. */
  toggle(): void {
    this.mode.value = this.variant.peek() === 'dark' ? 'light' : 'dark';
  }

  [Symbol.dispose](): void {
    this.#device?.removeEventListener('change', this.#follow);
  }
}
