import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { propertiesOf } from '../sources/syntax.ts';
import { UserError } from '../user-error.ts';
import { isInside } from '../workspace/paths.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { dropDependency, packagesIn, release } from './dependencies.ts';
import { dropAliases } from './drop-aliases.ts';
import { unlistModule } from './edits/composition.ts';
import { isCode, Source } from './edits/source.ts';
import { findUnsavedWork } from './find-unsaved-work.ts';
import { formatPlan } from './format-plan.ts';
import { Plan } from './plan.ts';
import { idOf, type Project } from './project.ts';
import { leadsTo, listed, referencesIn } from './references.ts';

export async function planRemove(
  project: Project,
  module: WorkspacePackage,
  { force = false } = {},
): Promise<Plan> {
  const plan = new Plan(project.root);
  const apps = project.appsOf(module);
  for (const { entry: file } of apps) {
    if (!file) continue;
    const isIts = (value: string): boolean => leadsTo(project, { file, value }, module);
    plan.edit(file, (text) => unlistModule(new Source(file, text), isIts));
  }

  const code = project
    .sourcesOf(module)
    .filter(isCode)
    .map((path) => [path, plan.read(path)] as const);
  const intents = code.flatMap(([path, text]) => new Source(path, text).declared('intent'));
  const aliases = dropAliases(project, plan, module);
  const users = findUsers(
    project,
    plan,
    module,
    new Set(intents.map(({ value }) => value)),
    aliases,
  );
  if (users.length > 0) {
    const advice = 'Take those out first. Nothing was changed.';
    throw new UserError(listed(`${idOf(module)} is still in use:`, users, advice));
  }
  const work = force ? [] : await findUnsavedWork(project, module, apps[0]);
  if (work.length > 0) {
    const advice = 'Commit it or move it away, or add --force to delete it. Nothing was changed.';
    throw new UserError(listed(`${idOf(module)} holds work that is nowhere else:`, work, advice));
  }

  for (const path of project.filesIn(module.folder)) plan.delete(path);
  plan.leftovers.push(module.folder);
  if (module.host) {
    // The check allows no app to list a workspace package for nothing.
    const fromWorkspace = packagesIn(code).filter((name) => project.named(name));
    release(project, plan, module, fromWorkspace);
  } else for (const app of apps) dropDependency(plan, app, module.name);
  await formatPlan(plan);
  return plan;
}

/** Whatever would break without the module, once the apps no longer list it. */
function findUsers(
  project: Project,
  plan: Plan,
  module: WorkspacePackage,
  intents: ReadonlySet<string>,
  aliases: readonly string[],
): string[] {
  const id = idOf(module);
  const others = project.packages.filter((each) => !each.host && each !== module);
  const marks = [id, module.name, ...intents, ...aliases.map((name) => name.replace(/\*.*/, ''))];
  const inFiles = others
    .flatMap((each) => project.sourcesOf(each))
    .filter((path) => !isInside(path, module.folder))
    .filter((path) => {
      // Without the zeros of UTF-16, so that such a file is refused and not overlooked.
      const text = readFileSync(join(project.root, path), 'latin1').replaceAll('\0', '');
      return marks.some((mark) => text.includes(mark));
    })
    .flatMap((path) => {
      const text = plan.read(path);
      const imports = referencesIn(path, text)
        .filter((each) => leadsTo(project, each, module))
        .map(({ place }) => `${place} imports it`);
      if (!isCode(path)) return imports;
      const source = new Source(path, text);
      const mappings = source
        .argumentsOf('mapIntents', 1)
        .flatMap(propertiesOf)
        .filter(({ name }) => intents.has(name))
        .map((each) => `${source.placeOf(each)} maps its intent ${each.name}`);
      return [...imports, ...mappings];
    });

  const { dependencies, devDependencies } = project.manifestOf('.');
  // An app at the root has the dependency dropped, as any other app has.
  const isRootUser =
    module.name in { ...dependencies, ...devDependencies } &&
    project.ownerOf('package.json')?.role !== 'app';
  const inManifests = others
    .filter((each) => each.role !== 'app' && each.dependencies.includes(module.name))
    .map(({ folder }) => `${folder}/package.json`)
    .concat(isRootUser ? 'package.json' : []);
  return [...inFiles, ...inManifests.map((path) => `${path} depends on it`)];
}
