import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildWebApp } from '@mortise/test-browser';
import { shopDir } from '../page/served-shop.ts';
import { ScratchFolder } from '../scratch-folder.ts';

const config = `
import { defaultClientConditions } from 'vite';
export default {
  resolve: { conditions: ['@mortise/source', ...defaultClientConditions] },
  build: { manifest: 'manifest.json', rolldownOptions: { input: 'main.js', preserveEntrySignatures: 'strict' } },
};`;

type Manifest = Record<string, { readonly file: string; readonly imports?: readonly string[] }>;

/**
 * Makes a production build of `files`, with the shop's dependencies at hand. Gives the gzipped size
 * of `main.js` with each chunk that it imports statically, and the names of the other scripts.
 */
export async function weighEntry(
  files: Readonly<Record<string, string>>,
): Promise<{ bytes: number; lazy: string[] }> {
  using folder = new ScratchFolder();
  folder.link('node_modules', join(shopDir, 'node_modules'));
  folder.write({ ...files, 'vite.config.mjs': config });

  const web = await buildWebApp(folder.root);
  try {
    const manifest = JSON.parse(await readFile(join(web.dir, 'manifest.json'), 'utf8')) as Manifest;
    const eager = new Set(['main.js']);
    let bytes = 0;
    for (const name of eager) {
      const { file, imports = [] } = manifest[name]!;
      bytes += gzipSync(await readFile(join(web.dir, file))).length;
      for (const imported of imports) eager.add(imported);
    }
    return { bytes, lazy: Object.keys(manifest).filter((name) => !eager.has(name)) };
  } finally {
    await web.remove();
  }
}
