import { isBuiltin } from 'node:module';
import { packageNameOf } from '../workspace/paths.ts';
import { UserError } from '../user-error.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { deleteJson, setJson } from './edits/json.ts';
import { isCode } from './edits/source.ts';
import type { Plan } from './plan.ts';
import type { Project } from './project.ts';
import { referencesIn } from './references.ts';
import type { Files } from './render-template.ts';

const sections = ['dependencies', 'devDependencies'] as const;
const record = ['mortise', 'addedForFolders'] as const;
const testFile = /\.(?:test(?:-\w+)?|spec|bench|fixture)\.|(?:^|\/)(?:tests?|__tests__|e2e)\//;

export interface Dependency {
  readonly name: string;
  readonly range: string;
  readonly section: (typeof sections)[number];
}

/** What a package that holds these files has to list, each as the workspace writes it. */
export function dependenciesOf(
  project: Project,
  app: WorkspacePackage,
  files: Files,
): Dependency[] {
  const shared = project.manifestOf('.').devDependencies;
  const shipped = new Set(packagesIn([...files].filter(([path]) => !testFile.test(path))));
  const styled = [...files]
    .filter(([path]) => !isCode(path))
    .flatMap(([path, text]) => referencesIn(path, text).map(({ value }) => packageNameOf(value)));
  for (const name of app.dependencies) if (styled.includes(name)) shipped.add(name);

  return [...new Set([...shipped, ...packagesIn([...files])])].flatMap((name): Dependency[] => {
    // The test runner and its helpers are installed once, at the root.
    if (!shipped.has(name) && name in shared && !project.named(name)) return [];
    const types = `@types/${name.replace(/^@(.*)\//, '$1__')}`;
    const [range, typesRange] = [name, types].map((each) => project.rangeOf(each, app));
    if (!range && !typesRange) {
      throw new UserError(
        `The module imports ${name}, which nothing in this workspace lists.\nAdd it to ${app.folder}/package.json.`,
      );
    }
    const section = shipped.has(name) ? 'dependencies' : 'devDependencies';
    return [
      ...(range ? [{ name, range, section } as const] : []),
      ...(typesRange
        ? [{ name: types, range: typesRange, section: 'devDependencies' } as const]
        : []),
    ];
  });
}

export function addDependency(plan: Plan, { folder }: WorkspacePackage, added: Dependency): void {
  const { section, name, range } = added;
  plan.edit(`${folder}/package.json`, (text) => setJson(text, [section, name], range));
}

export function dropDependency(plan: Plan, { folder }: WorkspacePackage, name: string): void {
  for (const section of sections)
    plan.edit(`${folder}/package.json`, (text) => deleteJson(text, [section, name]));
}

/** Lists in an app what a folder module lacks. The record tells `release` that no person did. */
export function lend(
  project: Project,
  plan: Plan,
  app: WorkspacePackage,
  needed: readonly Dependency[],
): void {
  const missing = needed.filter(({ name }) => !app.dependencies.includes(name));
  if (missing.length === 0) return;
  for (const each of missing) addDependency(plan, app, each);
  const { addedForFolders } = project.manifestOf(app.folder).mortise;
  writeRecord(plan, app, [...addedForFolders, ...missing.map(({ name }) => name)]);
}

/** Drops from an app what was lent, and any of `candidates`, unless what stays in it needs them. */
export function release(
  project: Project,
  plan: Plan,
  module: WorkspacePackage,
  candidates: readonly string[],
): void {
  const app = project.named(module.host)!;
  const lent = project.manifestOf(app.folder).mortise.addedForFolders;
  const staying = project.sourcesOf(app).filter((path) => !path.startsWith(`${module.folder}/`));
  const used = new Set(
    staying.flatMap((path) => [
      ...referencesIn(path, plan.read(path)).map(({ value }) => packageNameOf(value)),
      ...(path.endsWith('x') ? ['react'] : []),
    ]),
  );
  const peers = app.dependencies
    .filter((name) => used.has(name))
    .map((name) => project.named(name)?.folder ?? `${app.folder}/node_modules/${name}`)
    .flatMap((folder) => Object.keys(project.manifestOf(folder).peerDependencies));

  const dropped = [...lent, ...candidates.filter((name) => !peers.includes(name))].filter(
    (name) => !used.has(name.replace(/^@types\//, '').replace(/^(.*)__/, '@$1/')),
  );
  for (const name of dropped) dropDependency(plan, app, name);
  if (lent.some((name) => dropped.includes(name))) {
    const kept = lent.filter((name) => !dropped.includes(name));
    writeRecord(plan, app, kept);
  }
}

/** The packages that some code imports. */
export function packagesIn(files: readonly (readonly [path: string, text: string])[]): string[] {
  return files
    .filter(([path]) => isCode(path))
    .flatMap(([path, text]) => [
      ...referencesIn(path, text).map(({ value }) => value),
      // JSX imports its runtime unseen.
      ...(path.endsWith('x') ? ['react'] : []),
    ])
    .filter((specifier) => !isBuiltin(specifier) && !specifier.includes(':'))
    .flatMap((specifier) =>
      specifier.startsWith('#') ? specifier : (packageNameOf(specifier) ?? []),
    );
}

function writeRecord(plan: Plan, { folder }: WorkspacePackage, names: readonly string[]): void {
  plan.edit(`${folder}/package.json`, (text) =>
    names.length > 0 ? setJson(text, record, names.toSorted()) : deleteJson(text, record),
  );
}
