import { join } from 'node:path';
import { buildWebApp, type WebBuild } from '@mortise/test-browser';
import type { ScratchCopy } from '../scratch-copy.ts';

/**
 * Builds a web app of the copy. `firstPage` refuses a file that the app no longer imports. Like an
 * unused import, that says nothing about wiring, so the file is taken off its list, as it advises.
 */
export async function buildApp(copy: ScratchCopy, app: string, mode: string): Promise<WebBuild> {
  try {
    // Minified, a failure would not name its class.
    return await buildWebApp(join(copy.root, app), ['--minify', 'false'], mode);
  } catch (error) {
    const unused = /firstPage lists (\S+), which the app does not import/.exec(String(error))?.[1];
    const file = `${app}/vite.config.ts`;
    const config = copy.read(file);
    if (!unused || !config.includes(`'${unused}',`)) throw error;
    using _ = copy.change(new Map([[file, config.replace(`'${unused}',`, '')]]));
    return await buildApp(copy, app, mode);
  }
}
