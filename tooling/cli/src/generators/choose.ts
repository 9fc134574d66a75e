import { posix } from 'node:path';
import { UserError } from '../user-error.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import type { Dialogue } from './dialogue.ts';
import type { Kind } from './names.ts';
import { idOf, type Project } from './project.ts';
import { listed } from './references.ts';

/** The app that a new module joins. */
export async function chooseApp(
  { packages }: Project,
  dialogue: Dialogue,
  kind: Kind,
  typed: string | undefined,
): Promise<WorkspacePackage> {
  // A feature is a screen, which only an app with the router can show.
  const needed = kind === 'feature' ? '@mortise/router' : '@mortise/core';
  const apps = packages.filter(
    ({ role, entry, dependencies }) => role === 'app' && entry && dependencies.includes(needed),
  );
  const advice = `Such an app depends on ${needed}, and its package.json names its composition in \`mortise.entry\`.`;
  return chooseAmong(apps, dialogue, typed, advice);
}

/** The one of `apps` that `--app` names. `advice` is for when there is none. */
export async function chooseAmong(
  apps: readonly WorkspacePackage[],
  dialogue: Dialogue,
  typed: string | undefined,
  advice: string,
): Promise<WorkspacePackage> {
  const matches = apps.filter((app) => typed === undefined || answersTo(app, typed));
  if (matches.length > 1)
    return dialogue.choose('Which app?', matches, 'Name one with --app.', folderOf);
  if (matches[0]) return matches[0];
  const heading =
    apps.length > 0 ? `"${typed}" is not one of the apps that can take it:` : 'No app can take it.';
  throw new UserError(listed(heading, apps.map(folderOf), advice));
}

/** The module that someone named in any way: `f-cart`, `cart`, its package or its folder. */
export async function chooseModule(
  project: Project,
  dialogue: Dialogue,
  typed: string | undefined,
  app: string | undefined,
): Promise<WorkspacePackage> {
  const modules = project.packages.filter(({ role }) => role === 'feature' || role === 'data');
  const matches = modules
    .filter(
      (each) =>
        typed === undefined || answersTo(each, typed) || idOf(each).replace(/^[fd]-/, '') === typed,
    )
    .filter((each) => app === undefined || project.appsOf(each).some((it) => answersTo(it, app)));
  if (!matches[0]) {
    const heading = `There is no such module${app ? ` in ${app}` : ''}. The workspace has:`;
    throw new UserError(listed(heading, modules.map(idOf), 'Nothing was changed.'));
  }
  const module =
    typed !== undefined && matches.length === 1
      ? matches[0]
      : await dialogue.choose(
          'Which module?',
          matches,
          'Give one of these as the argument.',
          folderOf,
        );

  const others = project
    .appsOf(module)
    .filter((each) => app !== undefined && !answersTo(each, app));
  if (others.length === 0) return module;
  const advice = `Leave out --app to mean them all, or take it out of ${app} by hand. Nothing was changed.`;
  throw new UserError(
    listed(`${idOf(module)} is a package that other apps have too:`, others.map(folderOf), advice),
  );
}

function folderOf({ folder }: WorkspacePackage): string {
  return folder;
}

function answersTo(candidate: WorkspacePackage, typed: string): boolean {
  const path = posix.normalize(typed.replaceAll('\\', '/')).replace(/\/$/, '');
  return [candidate.name, candidate.folder, idOf(candidate)].includes(path);
}
