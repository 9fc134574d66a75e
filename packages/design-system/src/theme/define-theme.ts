import { baseTheme } from './base-theme.ts';
import type { Theme } from './tokens.ts';

/** The tokens in which a theme differs from its base. */
export type ThemeOptions = { readonly [Group in keyof Theme]?: Partial<Theme[Group]> };

/**
 * Declares a theme by its differences from another.
 *
 * @example
 * const harbour = defineTheme({
 *   light: { accent: '#1f5f7a' },
 *   dark: { accent: '#8cc7de' },
 *   button: { radius: 'var(--m-radius-sm)' },
 * });
 */
export function defineTheme(options: ThemeOptions, base: Theme = baseTheme): Theme {
  const changes = Object.entries(options).map(([group, tokens]) => {
    const given = Object.entries(tokens).filter(([, value]) => value !== undefined);
    return [group, { ...base[group as keyof Theme], ...Object.fromEntries(given) }];
  });
  return { ...base, ...Object.fromEntries(changes) };
}
