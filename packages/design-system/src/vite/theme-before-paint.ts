import type { Plugin } from 'vite';
import { baseTheme } from '../theme/base-theme.ts';
import { customProperties } from '../theme/custom-properties.ts';
import { storedMode } from '../theme/stored-mode.ts';
import type { Theme } from '../theme/tokens.ts';

const script =
  `try{let{version:v,value:m}=JSON.parse(localStorage.getItem("${storedMode.key}"));` +
  `if(v===${storedMode.version}&&(m==="light"||m==="dark"))document.documentElement.dataset.theme=m}catch{}`;

/**
 * Puts the theme's tokens, and a script that applies the stored mode, at the top of the page, so that
 * the first paint is right. The app's `StorageAdapter` must be the one for `localStorage`.
 */
export function themeBeforePaint(theme: Theme = baseTheme): Plugin {
  const tokens = [...customProperties(theme)].map(([name, value]) => {
    if (!/[<;{}]|\/\*/.test(name + value)) return `${name}:${value}`;
    throw new TypeError(
      `The theme's ${name} is not a plain CSS value.\nRemove any < ; { } or comment.`,
    );
  });
  const style =
    `:root{${tokens.join(';')};color-scheme:light dark;background:var(--m-color-ground)}` +
    ':root[data-theme=light]{color-scheme:light}:root[data-theme=dark]{color-scheme:dark}';
  return {
    name: 'mortise:theme-before-paint',
    transformIndexHtml: {
      order: 'post',
      // Straight after the charset, which must come within the first kilobyte, and before any
      // stylesheet, which would hold the script up.
      handler(html) {
        const anchor = /<meta\s+charset[^>]*>/i.exec(html) ?? /<head\b[^>]*>/i.exec(html);
        if (!anchor) {
          throw new Error(
            'The page has nowhere to put the theme.\nAdd <meta charset="utf-8"> to it.',
          );
        }
        const at = anchor.index + anchor[0].length;
        return `${html.slice(0, at)}<script>${script}</script><style>${style}</style>${html.slice(at)}`;
      },
    },
  };
}
