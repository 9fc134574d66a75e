import { leadsToFile, type Import } from '../imports/import-graph.ts';
import { fromRoot, isInside, isLibraryFile, isSourceFile, prefixOf } from '../workspace/paths.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import type { Finding } from './finding.ts';
import { toRegExp } from './rules.ts';
import type { Workspace } from './workspace.ts';

/** What would pass only because no rule saw it. */
export function findBlindSpots(workspace: Workspace): Finding[] {
  return [
    ...unreadFiles(workspace),
    ...computedImports(workspace),
    ...unseenPackages(workspace),
    ...unseenProjects(workspace),
  ];
}

function unreadFiles(workspace: Workspace): Finding[] {
  const findings = new Map<string, Finding>();
  const folders = new Set<string>();
  const add = (file: string, line: number, message: string, fix: string): void =>
    void findings.set(file, {
      code: 'unread-file',
      severity: 'error',
      file,
      line,
      message,
      fix,
      subject: '',
    });

  for (const [file, { unreadable }] of workspace.sources) {
    if (!workspace.ownerOf(file)) continue;
    if (unreadable) {
      add(
        file,
        unreadable.line,
        `This file does not parse, so its imports are not known: ${unreadable.reason.replace(/\.$/, '')}.`,
        'Mend the file. If it is not source, add it to the `ignore` option.',
      );
    }
    // The search for a tsconfig starts from a file's folder, so one file speaks for all in it.
    const folder = file.slice(0, file.lastIndexOf('/') + 1);
    if (folders.has(folder)) continue;
    folders.add(folder);
    const { error } = workspace.tsconfigOf(file);
    if (!error) continue;
    add(
      error.path ? fromRoot(workspace.root, error.path) : file,
      error.line,
      `The tsconfig does not load, so its aliases are not known: ${error.reason}.`,
      'Mend it, and save it as UTF-8.',
    );
  }
  return [...findings.values()];
}

function computedImports(workspace: Workspace): Finding[] {
  if (workspace.computed.size === 0) return [];
  const toolFile = toRegExp(workspace.patterns.toolFiles);
  return [...workspace.computed].flatMap(([file, imports]) => {
    // Tooling may import anything, so there is no rule for it to get around.
    const role = workspace.ownerOf(file)?.role ?? 'tooling';
    if (role === 'tooling' || toolFile.test(file)) return [];
    return imports.map(({ text, line }) => ({
      code: 'computed-import',
      severity: 'error',
      file,
      line,
      message: `No rule can tell where ${text} leads.`,
      fix: "Write each path out, as in `{ de: () => import('./de.ts') }`, or start the path with a folder, as in `./words/${language}.ts`.",
      subject: text,
    }));
  });
}

/** One fault for each package whose source or whose libraries are not there, not one for each import. */
function unseenPackages(workspace: Workspace): Finding[] {
  const withoutSource = new Map<WorkspacePackage, Set<string>>();
  const uninstalled = new Set<WorkspacePackage>();
  for (const [file, imports] of workspace.graph) {
    for (const { withoutSource: target, way, specifier } of imports) {
      const home = (target || way === 'uninstalled') && workspace.packageOf(file);
      if (!home) continue;
      if (target)
        withoutSource.set(target, (withoutSource.get(target) ?? new Set()).add(specifier));
      else uninstalled.add(home);
    }
  }

  const manifestOf = ({ folder }: WorkspacePackage): string => `${prefixOf(folder)}package.json`;
  const findings = [...withoutSource].map(([target, specifiers]): Finding => ({
    code: 'source-not-found',
    severity: 'error',
    file: manifestOf(target),
    line: workspace.lineWith(
      manifestOf(target),
      target.exports === undefined ? '"main"' : '"exports"',
    ),
    message: `The source behind ${[...specifiers].toSorted().join(', ')} was not found, so what it imports is not followed from its users.`,
    fix: 'Name it in `exports`, as in `{ "@mortise/source": "./src/index.ts", "default": "./dist/index.js" }`.',
    subject: target.name,
  }));
  const [first] = uninstalled;
  if (!first) return findings;
  const who =
    uninstalled.size === 1 ? first.name : `${first.name} and ${uninstalled.size - 1} more`;
  return findings.concat({
    code: 'not-installed',
    severity: 'warning',
    file: manifestOf(first),
    line: 1,
    message: `The libraries of ${who} are not installed, so imports of them are judged by name alone.`,
    fix: 'Install, and run the check again.',
    subject: '',
  });
}

/** A project of its own is left out, which is wrong once the workspace's code is made of it. */
function unseenProjects(workspace: Workspace): Finding[] {
  const { projects } = workspace.data;
  if (projects.length === 0) return [];
  const unshipped = toRegExp(workspace.patterns.unshipped);
  const users = [...workspace.graph].filter(
    ([file]) => workspace.ownerOf(file) && !unshipped.test(file),
  );
  return projects.flatMap((folder) => {
    const leadsIn = (each: Import): boolean =>
      each.kind !== 'mention' &&
      leadsToFile(each) &&
      isSourceFile(each.target) &&
      isInside(each.target, folder) &&
      !isLibraryFile(each.target);
    const [user] = users.find(([, imports]) => imports.some(leadsIn)) ?? [];
    if (!user) return [];
    return {
      code: 'unlisted-package',
      severity: 'error',
      file: `${folder}/package.json`,
      line: 1,
      message: `${user} imports this package, but the workspace does not list it, so its files are not checked.`,
      fix: "Add its folder to the workspace's packages. If it is not source, add it to the `ignore` option.",
      subject: folder,
    };
  });
}
