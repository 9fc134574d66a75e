import type { Plugin } from 'vite';

// The first use of each of these loads locale data or starts a service, whatever is asked of it.
const source = `(async () => {
new Intl.Locale('en').maximize();
Intl.NumberFormat.supportedLocalesOf('en');
new Intl.NumberFormat(undefined, { style: 'currency', currency: 'USD' }).format(1);
new Intl.PluralRules().select(1);
new Request('/');
await Promise.all([navigator.locks?.query(), indexedDB.databases()]);
})().catch(() => {});
`;

/**
 * Has the browser get `Intl`, locks and IndexedDB ready while it waits for the app's code, and not
 * during the first render. The script is a file, so that a strict CSP needs no exception for it.
 */
export function warmUp(): Plugin {
  let base = '/';
  let fileName = '';
  return {
    name: 'mortise:warm-up',
    apply: 'build',
    configResolved: (config) => void ({ base } = config),
    renderStart() {
      fileName = this.getFileName(this.emitFile({ type: 'asset', name: 'warm-up.js', source }));
    },
    transformIndexHtml: () => [
      { tag: 'script', attrs: { async: true, src: base + fileName }, injectTo: 'head' },
    ],
  };
}
