import type { HtmlTagDescriptor, Plugin, Rolldown } from 'vite';
import { compileEarly } from './compile-early.ts';
import { findAwaiting } from './find-awaiting.ts';
import { trimReactRouter } from './trim-react-router.ts';
import { warmUp } from './warm-up.ts';

const reactChunk = 'react';
const appChunk = 'app';
const pageChunk = 'first-page';

/**
 * Makes a production build show its first page sooner. `files` are the lazy files that most visits
 * begin with, each named by the end of its path. With what they import they become one chunk, which
 * downloads beside the entry and not after it. It still runs only when one of them is imported.
 *
 * @example
 * plugins: [firstPage(['f-catalog/src/catalog-screen.tsx', 'f-catalog/src/messages/en.ts'])]
 */
export function firstPage(files: readonly string[] = []): Plugin[] {
  return [
    trimReactRouter,
    preloadTogether(files),
    compileEarly([reactChunk, appChunk, pageChunk]),
    warmUp(),
  ];
}

function preloadTogether(files: readonly string[]): Plugin {
  const isFile = (id: string, file: string): boolean =>
    id.replaceAll('\\', '/').endsWith(`/${file}`);
  // One of these may be waiting for a lazy file. Were it in a chunk that the file imports, neither
  // would ever run.
  let awaiting = new Set<string>();
  const groups: Rolldown.CodeSplittingGroup[] = [
    // A chunk gets its bytecode only once it is whole. React gets its own while the rest downloads.
    {
      name: reactChunk,
      tags: ['$initial'],
      test: /node_modules[\\/](react|react-dom|scheduler)[\\/]/,
      priority: 2,
    },
    // What the entry imports is claimed first, or the second group would take all that it shares.
    { name: appChunk, tags: ['$initial'], test: (id) => !awaiting.has(id), priority: 1 },
    { name: pageChunk, test: (id) => files.some((file) => isFile(id, file)) },
  ];
  let base = '/';

  return {
    name: 'mortise:first-page',
    apply: 'build',
    config: () => ({ build: { rolldownOptions: { output: { codeSplitting: { groups } } } } }),
    configResolved: (config) => void ({ base } = config),
    buildEnd(error) {
      if (error) return;
      const ids = [...this.getModuleIds()];
      awaiting = findAwaiting(this);
      const unknown = files.filter((file) => !ids.some((id) => isFile(id, file)));
      if (unknown.length === 0) return;
      throw new Error(
        `firstPage lists ${unknown.join(' and ')}, which the app does not import.\n` +
          'Give the end of its path, with its extension, or remove it from the list.',
      );
    },
    transformIndexHtml(_html, { bundle = {} }) {
      const chunk = Object.values(bundle).find(
        (file) => file.type === 'chunk' && file.name === pageChunk,
      );
      if (chunk?.type !== 'chunk') return [];
      const link = (rel: string, file: string): HtmlTagDescriptor => ({
        tag: 'link',
        attrs: { rel, crossorigin: true, href: base + file },
        injectTo: 'head',
      });
      const styles = [...(chunk.viteMetadata?.importedCss ?? [])];
      return [
        link('modulepreload', chunk.fileName),
        ...styles.map((file) => link('stylesheet', file)),
      ];
    },
  };
}
