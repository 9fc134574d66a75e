import { posix } from 'node:path';
import { toRegExp } from '../check/rules.ts';
import type { Workspace } from '../check/workspace.ts';
import { isInside, prefixOf } from '../workspace/paths.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import type { Guess } from './guess-package-roles.ts';

const sourceFolders = ['src', 'app', 'src/app', 'src/lib', '.'];
/** These put the features together, so they stay a part of the app. */
const shell = /^(?:apps?|pages|routes?|router|views|screens|widgets|processes|modules|public)$/;
const forTests = /^(?:tests?|testing|test-utils|mocks|__mocks__)$/;
const forLooks = /^(?:components|ui|design-system)$/;
const usuallyShared =
  /^(?:components|ui|design-system|lib|libs|utils|helpers|hooks|composables|types|config|constants|assets|styles|shared|common)$/;

/** Guesses which folders of an app are features, and which hold what the features share. */
export function guessFolderRoles(workspace: Workspace, app: WorkspacePackage): Guess[] {
  const childrenOf = (parent: string): string[] =>
    workspace.data.folders.filter(
      (folder) =>
        folder !== '.' &&
        posix.dirname(folder) === parent &&
        workspace.packageOf(`${folder}/_`) === app &&
        workspace.filesIn(folder).length > 0,
    );
  const within = (path: string): string => posix.join(app.folder, path);

  // NestJS's modules are meant to import each other, and `f-*` and `d-*` have their roles already.
  const hasOwnModules =
    app.dependencies.includes('@nestjs/core') ||
    workspace.packages.some(({ host }) => host === app.name);
  const home = [
    ...sourceFolders.map((path) => `${path}/features`),
    ...(hasOwnModules ? [] : ['src/modules']),
  ]
    .map(within)
    .find((folder) => childrenOf(folder).length > 0);
  if (!home && app.folder !== '.') return [];

  const inHome = home ? childrenOf(home) : [];
  const features = inHome.filter((folder) => !/\/(?:_.*|shared|common|core)$/.test(folder));
  const parents = new Set(home ? [posix.dirname(home), within('src')] : [within('src')]);
  const neighbours = [...parents]
    .flatMap(childrenOf)
    .filter((folder) => !(home && isInside(home, folder)) && !shell.test(posix.basename(folder)))
    .concat(inHome.filter((folder) => !features.includes(folder)));
  const needed = neededBy(workspace, features, neighbours);

  return [
    ...neighbours.flatMap((folder): Guess | [] => {
      const name = posix.basename(folder);
      if (forTests.test(name)) return { folder, role: 'tooling', isSure: true };
      if (!needed.has(folder) && !usuallyShared.test(name) && !inHome.includes(folder)) return [];
      return {
        folder,
        role: forLooks.test(name) ? 'design-system' : 'platform',
        isSure: needed.has(folder),
      };
    }),
    // A glob, so that tomorrow's features are held to the rules too.
    ...(home ? [{ folder: `${prefixOf(home)}*`, role: 'feature', isSure: true }] : []),
  ];
}

/** The `folders` that the shipped code of the features imports, directly or through one of them. */
function neededBy(
  workspace: Workspace,
  features: readonly string[],
  folders: readonly string[],
): Set<string> {
  const unshipped = toRegExp(workspace.patterns.unshipped);
  const reached = new Set(features);
  for (const importer of reached) {
    for (const file of workspace.filesIn(importer).filter((each) => !unshipped.test(each))) {
      for (const { target } of workspace.graph.get(file) ?? []) {
        const folder = folders.find((each) => isInside(target, each));
        if (folder) reached.add(folder);
      }
    }
  }
  return reached;
}
