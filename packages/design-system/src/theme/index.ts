// No component and no CSS, so that Node can load a theme for `themeBeforePaint`.
export { baseTheme } from './base-theme.ts';
export { defineTheme, type ThemeOptions } from './define-theme.ts';
export type { Theme } from './tokens.ts';
