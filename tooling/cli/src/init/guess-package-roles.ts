import { posix } from 'node:path';
import { collapse } from '../check/package-graph.ts';
import { toRegExp } from '../check/rules.ts';
import type { Workspace } from '../check/workspace.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';

/** A role for a package or a folder. One that is not sure gives way if the imports speak against it. */
export interface Guess {
  readonly folder: string;
  readonly role: string;
  readonly isSure: boolean;
}

const word = (words: string): RegExp => new RegExp(`(?:^|[/@_-])(?:${words})(?:$|[/_-])`);
const byName: readonly (readonly [role: string, pattern: RegExp])[] = [
  [
    'tooling',
    word(
      'tooling|tools|scripts|internal|eslint|prettier|tsconfig|configs?|test-utils|testing|e2e|codemods?',
    ),
  ],
  ['design-system', word('ui|components|design-system|uikit')],
  ['contract', word('contracts?|validators|schemas?')],
  ['data', /(?:^|\/)(?:d-[^/]+$|data\/|data-access)|(?:^|\/)(?:data|db|database|api|stores?)$/],
  ['core', /(?:^|\/)core$/],
];

/** Guesses the role of each package from where it is, what it is called and who uses it. */
export function guessPackageRoles(workspace: Workspace): Guess[] {
  const unshipped = toRegExp(workspace.patterns.unshipped);
  const used = new Set([
    ...[...collapse(workspace, ({ file }) => !unshipped.test(file)).values()].flatMap((hops) => [
      ...hops.keys(),
    ]),
    ...workspace.packages.flatMap(({ linked }) => Object.values(linked)),
  ]);

  function guess(each: WorkspacePackage): Omit<Guess, 'folder'> {
    const { folder, name, exports, mains, hasBin } = each;
    const hasEntry =
      exports !== undefined ||
      mains.length > 0 ||
      hasBin ||
      workspace.files.has(`${folder}/src/index.ts`);
    if (folder === '.' || /^apps?\/[^/]+$/.test(folder)) return { role: 'app', isSure: true };
    if (/(?:^|\/)(?:features?\/|(?:f|feat|feature)-[^/]+$)|-feature$/.test(folder))
      return { role: 'feature', isSure: true };
    if (folder.endsWith('-e2e')) return { role: 'tooling', isSure: false };
    const isSample = /(?:^|\/)(?:apps?|examples?|demos?|playgrounds?|samples?)(?:\/|$)/.test(
      folder,
    );
    if (isSample && !used.has(name)) return { role: 'app', isSure: true };

    const role = byName.find(([, pattern]) => pattern.test(folder))?.[0];
    const hasPage = workspace.files.has(posix.join(folder, 'index.html'));
    if (hasPage && !hasEntry) return { role: 'app', isSure: true };
    if (role !== 'tooling' && !used.has(name) && !hasEntry) return { role: 'app', isSure: false };
    return { role: role ?? 'platform', isSure: false };
  }
  return workspace.packages
    .filter(({ host }) => !host)
    .map((each) => ({ folder: each.folder, ...guess(each) }));
}
