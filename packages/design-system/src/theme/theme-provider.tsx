import { useInsertionEffect, type ReactNode } from 'react';
import { baseTheme } from './base-theme.ts';
import './base.css';
import { customProperties } from './custom-properties.ts';
import type { Theme, ThemeMode } from './tokens.ts';

export interface ThemeProviderProps {
  readonly theme?: Theme;
  readonly mode?: ThemeMode;
  readonly children?: ReactNode;
}

/**
 * Applies the base styles, a theme and a mode to the whole document, so that dialogs and toasts
 * get them too. Render it once; change either prop at any time.
 */
export function ThemeProvider({
  theme = baseTheme,
  mode = 'system',
  children,
}: ThemeProviderProps): ReactNode {
  // Insertion effects run before any child measures itself. Setting properties, rather than writing
  // a stylesheet, needs no CSP exception and keeps a value from ever becoming a rule.
  useInsertionEffect(() => {
    const { style } = document.documentElement;
    const properties = customProperties(theme);
    for (const [name, value] of properties) style.setProperty(name, value);
    return () => {
      for (const name of properties.keys()) style.removeProperty(name);
    };
  }, [theme]);

  useInsertionEffect(() => {
    document.documentElement.setAttribute('data-theme', mode);
    return () => document.documentElement.removeAttribute('data-theme');
  }, [mode]);

  return children;
}
