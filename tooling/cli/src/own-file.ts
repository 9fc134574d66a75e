import { extname, join } from 'node:path';

/** The top of this package's code: `src`, or `dist`, where the build puts every shared chunk. */
export const codeFolder = import.meta.dirname;

/** An entry of the build, such as `inspect/child`, or its source. */
export const ownFile = (name: string): string =>
  join(codeFolder, name + extname(import.meta.filename));
