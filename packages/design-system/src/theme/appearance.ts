import { computed, signal, type ReadonlySignal } from '@preact/signals-core';
import { baseTheme } from './base-theme.ts';
import type { Theme, ThemeMode } from './tokens.ts';

/** The current theme and mode. Set either, and the page follows. */
export class Appearance {
  readonly #theme = signal(baseTheme);
  readonly #mode = signal<ThemeMode>('system');

  readonly theme: ReadonlySignal<Theme> = this.#theme;
  readonly mode: ReadonlySignal<ThemeMode> = this.#mode;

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
    this.setTheme(theme);
    this.#device?.addEventListener('change', this.#follow);
  }

  setTheme(theme: Theme): void {
    this.#theme.value = theme;
  }

  setMode(mode: ThemeMode): void {
    this.#mode.value = mode;
  }

  /** Goes to the opposite of what is showing, from `system` too. */
  toggle(): void {
    this.setMode(this.variant.peek() === 'dark' ? 'light' : 'dark');
  }

  [Symbol.dispose](): void {
    this.#device?.removeEventListener('change', this.#follow);
  }
}
