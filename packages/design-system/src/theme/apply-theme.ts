import './base.css';
import { customProperties } from './custom-properties.ts';
import type { Theme, ThemeMode } from './tokens.ts';

/**
 * Themes the whole document, so that dialogs and toasts are covered too, and returns what undoes it.
 * Setting properties needs no CSP exception, and keeps a value from ever becoming a rule.
 */
export function applyTheme(theme: Theme, mode: ThemeMode): () => void {
  const root = document.documentElement;
  const properties = customProperties(theme);
  for (const [name, value] of properties) root.style.setProperty(name, value);
  root.setAttribute('data-theme', mode);
  // React Aria adds a style element, which a strict CSP refuses, unless it finds this id. Its one
  // rule is in base.css.
  const marker = Object.assign(document.createElement('template'), {
    id: 'react-aria-pressable-style',
  });
  document.head.append(marker);
  return () => {
    marker.remove();
    for (const name of properties.keys()) root.style.removeProperty(name);
    root.removeAttribute('data-theme');
  };
}
