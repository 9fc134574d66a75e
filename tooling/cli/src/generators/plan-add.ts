import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { UserError } from '../user-error.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { addDependency, dependenciesOf, lend } from './dependencies.ts';
import { listModule } from './edits/composition.ts';
import { isCode, Source } from './edits/source.ts';
import { formatPlan } from './format-plan.ts';
import { moduleFiles } from './module-files.ts';
import type { Kind, Names } from './names.ts';
import { Plan } from './plan.ts';
import { idOf, relativeSpecifier, type Project } from './project.ts';
import { renderTemplate } from './render-template.ts';

export interface AddOptions {
  readonly kind: Kind;
  readonly names: Names;
  /** One with an `entry`. */
  readonly app: WorkspacePackage;
  readonly asFolder: boolean;
}

export async function planAdd(project: Project, options: AddOptions): Promise<Plan> {
  const { kind, names, app, asFolder } = options;
  const { name, folder } = asFolder
    ? { name: undefined, folder: posix.join(app.folder, 'src/modules', names.id) }
    : project.placeFor(kind, names.id, app);
  const namesake = project.packages.find(
    (each) => idOf(each) === names.id && (!asFolder || !each.host || each.host === app.name),
  );
  refuseTaken(project, namesake?.folder ?? folder, name);
  refuseClaimed(project, options);

  const plan = new Plan(project.root);
  for (const [path, text] of await moduleFiles(project, { kind, app, folder, name }, names))
    plan.create(path, text);
  if (name)
    addDependency(plan, app, {
      name,
      range: project.manager.workspaceRange,
      section: 'dependencies',
    });
  else lend(project, plan, app, dependenciesOf(project, app, renderTemplate(kind, names)));

  const entry = app.entry!;
  const specifier = name ?? relativeSpecifier(entry, `${folder}/index.ts`);
  plan.edit(entry, (text) => listModule(new Source(entry, text), names.manifest, specifier));
  await formatPlan(plan);
  return plan;
}

/** Throws when a new module's folder or package name is in use. */
export function refuseTaken(project: Project, folder: string, name: string | undefined): void {
  const taken = project.has(folder)
    ? folder
    : project.packages.find((each) => each.name === name || each.dependencies.includes(name ?? ''))
        ?.folder;
  if (!taken) return;
  const what = taken === folder ? `${folder} exists` : `${taken}/package.json names ${name}`;
  throw new UserError(`${what} already, so the name ${posix.basename(folder)} is taken.`);
}

/** Throws when the app has a module of that name, or a route where the feature's would be. */
function refuseClaimed(project: Project, { kind, names, app }: AddOptions): void {
  const claims: [callee: string, property: string, value: string][] = [
    ['defineModule', 'name', names.id],
  ];
  if (kind === 'feature')
    claims.push(['defineRoute', 'name', names.name], ['defineRoute', 'path', `/${names.name}`]);

  const reached = new Set([app]);
  for (const { dependencies } of reached)
    for (const each of dependencies.flatMap((name) => project.named(name) ?? [])) reached.add(each);
  const files = [...reached]
    .flatMap((each) => project.sourcesOf(each))
    .filter((path) => isCode(path) && !/\.(?:test(?:-d)?|fixture)\./.test(path));

  for (const path of files) {
    const text = readFileSync(join(project.root, path), 'utf8');
    for (const [callee, property, wanted] of claims) {
      if (!text.includes(callee) || !text.includes(wanted)) continue;
      const source = new Source(path, text);
      const clash = source.declared(callee, property).find(({ value }) => value === wanted);
      if (!clash) continue;
      throw new UserError(
        `${source.placeOf(clash)} already gives ${callee} the ${property} ${wanted}. Choose another name.`,
      );
    }
  }
}
