import { posix } from 'node:path';
import { UserError } from '../user-error.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { addDependency, dependenciesOf, packagesIn, release } from './dependencies.ts';
import { splice } from './edits/list.ts';
import { isCode } from './edits/source.ts';
import { formatPlan } from './format-plan.ts';
import { packageFiles } from './module-files.ts';
import { namesOf } from './names.ts';
import { refuseTaken } from './plan-add.ts';
import { Plan } from './plan.ts';
import { idOf, isInside, kindOf, relativeSpecifier, type Project } from './project.ts';
import { leadsTo, listed, referencesIn, targetOf, type Reference } from './references.ts';
import { renderTemplate } from './render-template.ts';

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

  const references = project.sourcesOf(app).flatMap((path) => referencesIn(path, plan.read(path)));
  const incoming = references.filter((each) => !own.includes(each.file) && leadsTo(each, module));
  const outgoing = references.filter(
    (each) => own.includes(each.file) && targetOf(each) && !leadsTo(each, module),
  );
  // Such a path holds the folder's name, which is about to be `src`.
  const roundabout = references.filter(
    (each) =>
      own.includes(each.file) &&
      leadsTo(each, module) &&
      targetOf({ ...each, file: inner(each.file) })?.startsWith('../'),
  );
  const obstacles = [
    ...roundabout.map(
      (each) =>
        `${each.place} imports ${each.value}, by way of the app. Write ${relativeSpecifier(each.file, targetOf(each)!)}.`,
    ),
    ...outgoing.map((each) => explainOutgoing(project, each)),
    ...incoming
      .filter(
        (each) => !isCode(each.file) || !/^(?:index(?:\.\w+)?)?$/.test(inner(targetOf(each)!)),
      )
      .map(({ place, value }) => `${place} imports ${value}. Import it from the module's index.`),
  ];
  if (obstacles.length > 0)
    throw new UserError(
      listed(`${id} cannot be a package yet:`, obstacles, 'Nothing was changed.'),
    );

  const sources = new Map(own.map((path) => [inner(path), plan.read(path)]));
  for (const [path, text] of await packageFiles(project, { kind, app, folder, name }, sources))
    plan.create(path, text);
  for (const path of project.filesIn(module.folder))
    plan.move(path, `${folder}/src/${inner(path)}`);
  plan.leftovers.push(module.folder);

  // From the end, so that each edit leaves the earlier offsets true.
  for (const { file, start, end } of incoming.toSorted((a, b) => b.start - a.start))
    plan.edit(file, (text) => splice(text, { start: start + 1, end: end - 1 }, name));
  if (incoming.length > 0)
    addDependency(plan, app, { name, range: 'workspace:*', section: 'dependencies' });

  // What every module of this kind needs was lent, or else was in the app before it.
  const usual = packagesIn([...renderTemplate(kind, namesOf(kind, 'any'))]);
  const brought = dependenciesOf(project, app, sources)
    .map((each) => each.name)
    .filter((each) => project.named(each) ?? !usual.includes(each.replace('@types/', '')));
  release(project, plan, module, brought);
  await formatPlan(plan);
  return plan;
}

function explainOutgoing({ packages }: Project, reference: Reference): string {
  const { place, value } = reference;
  const other = packages.find(({ host, folder }) => host && isInside(targetOf(reference)!, folder));
  return other
    ? `${place} imports the folder ${idOf(other)}. Extract that first.`
    : `${place} imports ${value}, which stays in the app. Move it into the module or a package.`;
}
