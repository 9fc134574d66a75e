import { mkdir, mkdtempDisposable, readFile, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildWebApp } from '@mortise/test-browser';
import { shopDir } from '../page/served-shop.ts';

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
  await using root = await mkdtempDisposable(join(tmpdir(), 'bench-size-'));
  await symlink(join(shopDir, 'node_modules'), join(root.path, 'node_modules'), 'junction');
  for (const [name, text] of Object.entries({ ...files, 'vite.config.mjs': config })) {
    await mkdir(dirname(join(root.path, name)), { recursive: true });
    await writeFile(join(root.path, name), text);
  }

  const web = await buildWebApp(root.path);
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
