import { join, posix } from 'node:path';
import { globSync } from 'tinyglobby';
import type { ByRole, WorkspacePackage } from './read-workspace.ts';

/** The features and data modules that live as folders inside an app, described as packages. */
export function findFolderModules(
  root: string,
  packages: readonly WorkspacePackage[],
  globs: ByRole,
): WorkspacePackage[] {
  const apps = packages.filter(({ role }) => role === 'app');
  return apps.flatMap((app) =>
    (['feature', 'data'] as const).flatMap((role) =>
      globSync(globs[role] ?? [], {
        cwd: join(root, app.folder),
        onlyDirectories: true,
        expandDirectories: false,
        ignore: ['**/node_modules/**'],
      })
        .map((path) => posix.join(app.folder, path).replace(/\/$/, ''))
        .filter((folder) => !packages.some((each) => each.folder === folder))
        .toSorted()
        .map((folder) => ({
          name: `${app.name}/${folder.slice(app.folder.length + 1)}`,
          folder,
          role,
          dependencies: [],
          peers: [],
          hasExports: false,
          namesSource: false,
          hasBin: false,
          host: app.name,
        })),
    ),
  );
}
