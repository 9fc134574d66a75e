/** The files that can hold the rules. The first that exists is used. */
export const configFiles = [
  'mortise.config.js',
  'mortise.config.mjs',
  '.dependency-cruiser.js',
  '.dependency-cruiser.mjs',
  '.dependency-cruiser.cjs',
];

/** What builds and tools write into a package. These are never source, ignored by git or not. */
export const outputFolders = ['dist', 'coverage', '.turbo', '.data'];
