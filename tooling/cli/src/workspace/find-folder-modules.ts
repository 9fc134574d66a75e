import picomatch from 'picomatch';
import { foldersAround, prefixOf, tidy } from './paths.ts';
import type { WorkspacePackage } from './read-workspace.ts';
import type { ByRole } from './roles.ts';

/**
 * The modules that live as folders inside an app, described as packages. A glob is relative to
 * each app, or to the root if it starts with a slash. The first match gives a folder its role.
 */
export function findFolderModules(
  folders: readonly string[],
  packages: readonly WorkspacePackage[],
  globs: ByRole,
): WorkspacePackage[] {
  const matchers = Object.entries(globs).map(([role, all = []]) => {
    const matcher = (fromRoot: boolean): picomatch.Matcher => {
      const own = all.filter((glob) => /^!?\//.test(glob) === fromRoot);
      // A module holds all that is under it, so `features/**` means each folder in `features`.
      const path = (glob: string): string =>
        tidy(glob.replace(/^!?\/?/, '')).replace(/\/\*\*$/, '/*');
      return picomatch(own.filter((glob) => !glob.startsWith('!')).map(path), {
        ignore: own.filter((glob) => glob.startsWith('!')).map(path),
      });
    };
    return { role, inApp: matcher(false), inRoot: matcher(true) };
  });
  const byFolder = new Map(packages.map((each) => [each.folder, each]));

  const modules = folders.flatMap((folder) => {
    if (byFolder.has(folder)) return [];
    const app = byFolder.get(foldersAround(folder).find((each) => byFolder.has(each)) ?? '');
    if (app?.role !== 'app') return [];
    const path = folder.slice(prefixOf(app.folder).length);
    const role = matchers.find(({ inApp, inRoot }) => inApp(path) || inRoot(folder))?.role;
    if (!role || role === 'app') return [];
    return {
      name: `${app.name}/${path}`,
      folder,
      role,
      dependencies: [],
      peers: [],
      optional: [],
      linked: {},
      mains: [],
      hasBin: false,
      host: app.name,
    };
  });
  return modules.toSorted((a, b) => Number(b.role === 'feature') - Number(a.role === 'feature'));
}
