import { posix } from 'node:path';
import { UserError } from '../user-error.ts';
import { isInside } from '../workspace/paths.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { addDependency, dependenciesOf, packagesIn, release } from './dependencies.ts';
import { dropAliases } from './drop-aliases.ts';
import { splice } from './edits/list.ts';
import { findUnmovable } from './find-unmovable.ts';
import { formatPlan } from './format-plan.ts';
import { packageFiles } from './module-files.ts';
import { namesOf } from './names.ts';
import { refuseTaken } from './plan-add.ts';
import { Plan } from './plan.ts';
import { idOf, kindOf, relativeSpecifier, type Project } from './project.ts';
import { hasImports, listed, referencesIn, targetOf, type Reference } from './references.ts';
import { renderTemplate } from './render-template.ts';

/** A reference by a path or an alias, and where it leads. */
interface Link extends Reference {
  readonly target: string;
}

export async function planExtract(project: Project, module: WorkspacePackage): Promise<Plan> {
  const [id, kind, app] = [idOf(module), kindOf(module), project.named(module.host)];
  if (!app) throw new UserError(`${id} is a package already, in ${module.folder}.`);
  const { name, folder } = project.placeFor(kind, id, app);
  refuseTaken(project, folder, name);

  const plan = new Plan(project.root);
  const own = project.sourcesOf(module);
  const inner = (path: string): string => posix.relative(module.folder, path);
  if (!own.some((path) => /^index\.[jt]sx?$/.test(inner(path))))
    throw new UserError(`${module.folder} has no index.ts, which a package needs as its entry.`);

  dropAliases(project, plan, module);
  const references = project
    .sourcesOf(app)
    .flatMap((path) => referencesIn(path, plan.read(path)))
    .flatMap((each) => {
      const target = targetOf(project, each);
      return target === undefined ? [] : { ...each, target };
    });
  const isOwn = ({ file }: Link): boolean => isInside(file, module.folder);
  const leadsIn = ({ target }: Link): boolean => isInside(target, module.folder);
  const incoming = references.filter((each) => !isOwn(each) && leadsIn(each));
  const outgoing = references.filter((each) => isOwn(each) && !leadsIn(each));
  const inward = references.filter((each) => isOwn(each) && leadsIn(each));
  const aliased = inward.filter(({ value }) => !value.startsWith('.'));
  // Such a path holds the folder's name, which is about to be `src`.
  const roundabout = inward.filter(
    ({ file, value }) =>
      value.startsWith('.') && posix.join(posix.dirname(inner(file)), value).startsWith('../'),
  );
  const obstacles = [
    ...roundabout.map(
      ({ place, value, file, target }) =>
        `${place} imports ${value}, by way of the app. Write ${relativeSpecifier(file, target)}.`,
    ),
    ...outgoing.map((each) => explainOutgoing(project, app, each)),
    ...incoming
      .filter(
        ({ file, target }) => !hasImports(file) || !/^(?:index(?:\.\w+)?)?$/.test(inner(target)),
      )
      .map(({ place, value }) => `${place} imports ${value}. Import it from the module's index.`),
    ...findUnmovable(project, plan, module, app),
  ];
  if (obstacles.length > 0)
    throw new UserError(
      listed(`${id} cannot be a package yet:`, obstacles, 'Nothing was changed.'),
    );

  // The app's aliases do not hold in a package. From the end, so that each edit leaves the earlier offsets true.
  const rewrites = [
    ...incoming.map((each) => ({ ...each, text: name })),
    ...aliased.map((each) => ({ ...each, text: withoutAlias(each) })),
  ];
  for (const { file, start, end, text } of rewrites.toSorted((a, b) => b.start - a.start))
    plan.edit(file, (old) => splice(old, { start: start + 1, end: end - 1 }, text));

  const sources = new Map(own.map((path) => [inner(path), plan.read(path)]));
  for (const [path, text] of await packageFiles(project, { kind, app, folder, name }, sources))
    plan.create(path, text);
  for (const path of project.filesIn(module.folder))
    plan.move(path, `${folder}/src/${inner(path)}`);
  plan.leftovers.push(module.folder);

  if (incoming.length > 0)
    addDependency(plan, app, {
      name,
      range: project.manager.workspaceRange,
      section: 'dependencies',
    });

  // What every module of this kind needs was lent, or else was in the app before it.
  const usual = packagesIn([...renderTemplate(kind, namesOf(kind, 'any'))]);
  const brought = dependenciesOf(project, app, sources)
    .map((each) => each.name)
    .filter((each) => project.named(each) ?? !usual.includes(each.replace('@types/', '')));
  release(project, plan, module, brought);
  await formatPlan(plan);
  return plan;
}

/** The relative path for an aliased one. It ends as that did, with or without an extension or an index. */
function withoutAlias({ file, value, target }: Link): string {
  const [path = '', query = ''] = value.split(/(?=\?)/);
  const [written, found] = [posix.basename(path), posix.parse(target)];
  const isNamed =
    written === found.base || posix.parse(written).name === found.name || written === found.name;
  const isCodeFile = /\.[cm]?[jt]sx?$/.test(target);
  const ending = isNamed ? written : isCodeFile ? found.name : found.base;
  return relativeSpecifier(file, posix.join(found.dir, ending)) + query;
}

function explainOutgoing(
  project: Project,
  app: WorkspacePackage,
  { place, value, target }: Link,
): string {
  const other = project.ownerOf(`${target}/`);
  if (other?.host) return `${place} imports the folder ${idOf(other)}. Extract that first.`;
  return other && other !== app
    ? `${place} imports ${value}, a path into ${other.name}. Import that package by its name.`
    : `${place} imports ${value}, which stays in the app. Move it into the module or a package.`;
}
