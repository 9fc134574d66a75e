import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants } from 'node:zlib';
import type { Plugin } from 'vite';

// The highest level takes twice as long, for files that are hardly smaller.
const params = { [constants.BROTLI_PARAM_QUALITY]: 10 };

/** Writes a Brotli copy beside each script and style sheet. It is too slow to make for each request. */
export function precompress(): Plugin {
  return {
    name: 'shop:precompress',
    async writeBundle({ dir = '' }, bundle) {
      const files = Object.values(bundle).filter(({ fileName }) => /\.(js|css)$/.test(fileName));
      await Promise.all(
        files.map(async (file) => {
          const content = file.type === 'chunk' ? file.code : file.source;
          const packed = await promisify(brotliCompress)(content, { params });
          await writeFile(join(dir, `${file.fileName}.br`), packed);
        }),
      );
    },
  };
}
