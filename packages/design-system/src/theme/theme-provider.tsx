import { useInsertionEffect, type ReactNode } from 'react';
import { baseTheme } from './base-theme.ts';
import { applyTheme } from './apply-theme.ts';
import type { Theme, ThemeMode } from './tokens.ts';

export interface ThemeProviderProps {
  readonly theme?: Theme;
  readonly mode?: ThemeMode;
  readonly children?: ReactNode;
}

/**
 * Themes the document of an app that does not use `designSystemModule`. Render it once; change
 * either prop at any time.
 */
export function ThemeProvider({
  theme = baseTheme,
  mode = 'system',
  children,
}: ThemeProviderProps): ReactNode {
  // Insertion effects run before any child measures itself.
  useInsertionEffect(() => applyTheme(theme, mode), [theme, mode]);
  return children;
}
