import { posix } from 'node:path';
import { escapePath } from 'tinyglobby';
import { defaultFolders, type BoundariesOptions } from '../boundaries/options.ts';
import { checkImports } from '../check/check-imports.ts';
import type { Finding } from '../check/finding.ts';
import { rulesFor } from '../check/load-rules.ts';
import { Workspace } from '../check/workspace.ts';
import { readSources } from '../sources/read-sources.ts';
import { listFiles } from '../workspace/list-files.ts';
import { prefixOf } from '../workspace/paths.ts';
import { guessFolderRoles } from './guess-folder-roles.ts';
import { guessPackageRoles, type Guess } from './guess-package-roles.ts';

/**
 * Options of the preset that describe a repository as it is. A role that only a name suggests is
 * tried against the imports, so that the faults that remain are the repository's, not the guess's.
 */
export function proposeOptions(root: string): BoundariesOptions {
  const { files, members } = listFiles(root);
  const sources = readSources(root, files);
  const open = (options: BoundariesOptions): Workspace => {
    const rules = rulesFor(root, options);
    const listed = new Set(rules.layout.files);
    return new Workspace(rules, new Map([...sources].filter(([file]) => listed.has(file))));
  };

  // The root of a workspace is an app too, if it has source of its own.
  const isApp =
    members.length > 0 &&
    [...sources.keys()].some(
      (file) => file.startsWith('src/') && !members.some((each) => file.startsWith(`${each}/`)),
    );
  const plain = open({
    roles: { ...(isApp && { app: ['.'] }), platform: members.map(escapePath) },
  });
  let packages = guessPackageRoles(plain).filter(({ folder }) => folder !== '.' || isApp);
  const withRoles = open({ roles: globsOf(packages) });
  const apps = withRoles.packages.filter(({ role, host }) => role === 'app' && !host);
  let folders = apps.flatMap((app) => guessFolderRoles(withRoles, app));

  for (;;) {
    const options = {
      roles: globsOf(packages),
      folders: folderGlobsOf(folders, apps.length === 1 ? apps[0]!.folder : undefined),
    };
    const workspace = open(options);
    const findings = checkImports(workspace);
    const doubted = new Set(
      findings.flatMap((each) => doubtedBy(workspace, each, [...packages, ...folders]) ?? []),
    );
    if (doubted.size === 0) {
      const cycles = (all: readonly Finding[]): number =>
        all.filter(({ code }) => code.endsWith('-cycle')).length;
      const lenient = { ...options, allowTypeCycles: true };
      return cycles(findings) > 0 && cycles(checkImports(open(lenient))) < cycles(findings)
        ? lenient
        : options;
    }
    // `platform` is the role with the fewest demands. A folder that cannot even be that stays in its app.
    packages = packages.map((each) => (doubted.has(each) ? { ...each, role: 'platform' } : each));
    folders = folders.flatMap((each) => {
      if (!doubted.has(each)) return each;
      return each.role === 'platform' ? [] : { ...each, role: 'platform' };
    });
  }
}

/** The guess that a fault speaks against, if there is one that can give way. */
function doubtedBy(
  workspace: Workspace,
  { code, file, hops }: Finding,
  guesses: readonly Guess[],
): Guess | undefined {
  const guessFor = (name: string | undefined): Guess | undefined => {
    const { folder, role, host } = workspace.named(name) ?? {};
    const guess = guesses.find((each) => each.folder === folder && each.role === role);
    if (!host) return guess && !guess.isSure && role !== 'platform' ? guess : undefined;
    return guess && (!guess.isSure || role === 'design-system') ? guess : undefined;
  };
  const importer = guessFor(workspace.ownerOf(file)?.name);
  const imported = guessFor(hops?.[0]?.to);
  if (/^no-(?:react-in|jsx-without|node-in)-/.test(code)) return importer;
  if (code === 'no-shipped-to-tooling') return imported;
  if (code === 'no-shipped-to-test' || !/^no-.+-to-/.test(code)) return undefined;
  // Nothing but an app may import an app or a feature, whatever role the importer takes.
  if (/-to-(?:app|feature)$/.test(code))
    return imported ?? (importer?.isSure || !workspace.ownerOf(file)?.host ? undefined : importer);
  return imported ?? importer;
}

/** Few globs that give each package its role: one for the commonest role in a folder, after the others. */
function globsOf(guesses: readonly Guess[]): Record<string, string[]> {
  const order = [
    'app',
    'feature',
    'tooling',
    'design-system',
    'data',
    'contract',
    'core',
    'platform',
  ];
  const globs = Object.fromEntries(order.map((role): [string, string[]] => [role, []]));
  for (const [parent, siblings] of Map.groupBy(guesses, ({ folder }) => posix.dirname(folder))) {
    // The first match wins, so only the last of their roles can take the whole folder.
    const last = order.findLast((role) => siblings.some((each) => each.role === role))!;
    const isCommon =
      parent !== '.' && (last === 'platform' || siblings.every(({ role }) => role === last));
    for (const { folder, role } of siblings)
      if (!isCommon || role !== last) globs[role]!.push(folder === '.' ? '.' : escapePath(folder));
    if (isCommon) globs[last]!.push(`${escapePath(parent)}/*`);
  }
  return Object.fromEntries(Object.entries(globs).filter(([, each]) => each.length > 0));
}

/** Relative to the app if there is only one, and otherwise to the root. */
function folderGlobsOf(
  guesses: readonly Guess[],
  onlyApp: string | undefined,
): Record<string, string[]> {
  const globOf = ({ folder, role }: Guess): string => {
    const path = onlyApp === undefined ? `/${folder}` : folder.slice(prefixOf(onlyApp).length);
    return role === 'feature' ? `${escapePath(path.slice(0, -1))}*` : escapePath(path);
  };
  const byRole = [...Map.groupBy(guesses, ({ role }) => role)].toSorted(
    ([a], [b]) => Number(a === 'feature') - Number(b === 'feature'),
  );
  return Object.fromEntries(
    byRole.map(([role, each]) => [
      role,
      // Naming features replaces their default, which `mortise add --folder` relies on.
      [...each.map(globOf), ...(role === 'feature' ? defaultFolders.feature : [])],
    ]),
  );
}
