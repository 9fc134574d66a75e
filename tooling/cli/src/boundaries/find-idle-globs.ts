import picomatch from 'picomatch';
import { findFolderModules } from '../workspace/find-folder-modules.ts';
import type { Layout } from '../workspace/layout.ts';
import { tidy } from '../workspace/paths.ts';
import { defaultFolders, type BoundariesOptions } from './options.ts';

/** The globs of `roles` and `folders` that match nothing, as a mistyped one does. */
export function findIdleGlobs(
  layout: Layout,
  { roles = {}, folders = {} }: BoundariesOptions,
): string[] {
  const packages = layout.packages.filter(({ host }) => !host);
  const defaults = Object.values(defaultFolders).flat();
  const written = (byRole: typeof roles): string[] =>
    Object.values(byRole).flatMap((globs = []) =>
      globs.filter((each) => !each.startsWith('!') && !defaults.includes(each)),
    );
  return [
    ...written(roles)
      .filter((glob) => {
        const matches = picomatch(tidy(glob));
        return !packages.some(({ folder }) => matches(folder));
      })
      .map((glob) => `${glob}, in \`roles\`, matches no package.`),
    ...written(folders)
      .filter(
        (glob) =>
          findFolderModules(layout.data.folders, packages, { feature: [glob] }).length === 0,
      )
      .map((glob) => `${glob}, in \`folders\`, matches no folder of an app.`),
  ];
}
