import type { Plugin } from 'vite';

const hint = '//# allFunctionsCalledOnLoad\n';

/**
 * Has Chromium compile the entry and the named chunks on another thread as they download, and not
 * function by function during the first render. The hint must precede all code, Vite's own too.
 */
export function compileEarly(chunkNames: readonly string[]): Plugin {
  return {
    name: 'mortise:compile-early',
    apply: 'build',
    generateBundle: {
      order: 'post',
      handler({ sourcemap }, bundle) {
        // A map inside the chunk would end up a line out.
        if (sourcemap === 'inline') return;
        for (const chunk of Object.values(bundle)) {
          if (chunk.type !== 'chunk' || !(chunk.isEntry || chunkNames.includes(chunk.name)))
            continue;
          chunk.code = hint + chunk.code;
          const map = bundle[chunk.sourcemapFileName ?? ''];
          if (map?.type === 'asset') {
            map.source = String(map.source).replace('"mappings":"', '$&;');
          }
        }
      },
    },
  };
}
