import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from '../run-tool.ts';
import { appPackage, dataPackage, featurePackage, range } from './sample-packages.ts';
import type { ScratchFolder } from '../scratch-folder.ts';

const libraries = {
  data: ['@mortise/core'],
  feature: ['@mortise/core', '@mortise/i18n', '@mortise/react', '@mortise/router', 'react'],
  app: ['@mortise/core', '@mortise/i18n'],
};

/**
 * Writes 200 packages with 4,000 source files, or `scale` times that, installed as pnpm would. Two faults are planted: f-0
 * imports the feature f-1, and uses a service that its module cannot see.
 */
export function writeWorkspace(folder: ScratchFolder, scale = 1): void {
  const [dataCount, featureCount] = [80 * scale - 1, 120 * scale];
  const platform = ['i18n', 'react', 'router', 'state'].map((name) => `packages/platform/${name}`);
  for (const kit of ['packages/core', ...platform, 'tooling/cli']) folder.install(kit, '--no-dts');
  folder.link('node_modules/typescript', join(repository, 'node_modules/typescript'));

  const { packageManager } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8')) as {
    packageManager: string;
  };
  folder.write({
    'package.json': { name: 'sample', private: true, type: 'module', packageManager },
    'pnpm-workspace.yaml': 'packages: [packages/*]\n',
    '.gitignore': 'node_modules\n',
    '.dependency-cruiser.js': `import { defineBoundaries } from '@mortise/cli';
export default defineBoundaries({ root: import.meta.dirname });\n`,
    'turbo.json': {
      boundaries: {
        tags: {
          feature: { dependencies: { deny: ['feature', 'app'] } },
          data: { dependencies: { allow: ['data'] } },
        },
      },
    },
  });

  const packages = [
    ...range(dataCount).map(dataPackage),
    ...range(featureCount).map((n) => featurePackage(n, dataCount)),
    appPackage(featureCount),
  ];
  const importers = packages.map(({ name }) => `  packages/${name}: {}\n`).join('');
  folder.write({ 'pnpm-lock.yaml': `lockfileVersion: '9.0'\nimporters:\n  .: {}\n${importers}` });
  // A link needs its target.
  for (const { name } of packages)
    mkdirSync(join(folder.root, 'packages', name), { recursive: true });
  for (const { name, role, files, ...rest } of packages) {
    const home = `packages/${name}`;
    const uses = name === 'f-0' ? [...rest.uses, 'f-1', 'd-1'] : rest.uses;
    folder.write({
      [`${home}/package.json`]: {
        name: `@sample/${name}`,
        type: 'module',
        mortise: { role, entry: role === 'app' ? './src/index.ts' : undefined },
        exports: './src/index.ts',
        dependencies: Object.fromEntries([
          ...libraries[role].map((library) => [library, '*']),
          ...uses.map((used) => [`@sample/${used}`, 'workspace:*']),
        ]),
      },
      [`${home}/turbo.json`]: { extends: ['//'], tags: [role] },
    });
    for (const [path, text] of Object.entries(files))
      folder.write({ [`${home}/src/${path}`]: text });
    for (const library of libraries[role])
      folder.link(`${home}/node_modules/${library}`, `node_modules/${library}`);
    for (const used of uses)
      folder.link(`${home}/node_modules/@sample/${used}`, `packages/${used}`);
  }

  folder.write({
    'packages/f-0/src/part-7.tsx': `import { useService } from '@mortise/react';
import { Store1x4 } from '@sample/d-1';
import { route1 } from '@sample/f-1';

export const Part7 = () => <a href={route1.path}>{useService(Store1x4).top(0).unwrapOr([])}</a>;
`,
  });
}
