import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../user-error.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { moduleFiles } from './module-files.ts';
import { namesOf } from './names.ts';
import { idOf, kindOf, type Project } from './project.ts';
import type { Files } from './render-template.ts';

/** The files of a module that neither `add` nor git could bring back. */
export async function findUnsavedWork(
  project: Project,
  module: WorkspacePackage,
  app: WorkspacePackage = module,
): Promise<string[]> {
  const generated = await asGenerated(project, module, app);
  const committed = committedIn(project.root, module.folder);
  const lines = (text: string | undefined): string | undefined => text?.replaceAll('\r\n', '\n');
  return project
    .filesIn(module.folder)
    .filter((path) => !committed.has(path) && !path.endsWith('/.DS_Store'))
    .filter(
      (path) =>
        !generated.has(path) ||
        lines(generated.get(path)) !== lines(readFileSync(join(project.root, path), 'utf8')),
    );
}

async function asGenerated(
  project: Project,
  module: WorkspacePackage,
  app: WorkspacePackage,
): Promise<Files> {
  const [kind, name] = [kindOf(module), module.host ? undefined : module.name];
  try {
    const place = { kind, app, name, folder: module.folder };
    return await moduleFiles(project, place, namesOf(kind, idOf(module)));
  } catch (error) {
    // `add` would refuse to make this module, so it did not.
    if (error instanceof UserError) return new Map();
    throw error;
  }
}

/** The files that are just as the last commit has them. Without git, there are none. */
function committedIn(root: string, folder: string): Set<string> {
  const git = (...args: string[]): string[] | undefined => {
    const all = ['--literal-pathspecs', ...args, '--name-only', '-z', 'HEAD', '--', folder];
    const { status, stdout } = spawnSync('git', all, { cwd: root, encoding: 'utf8' });
    return status === 0 ? stdout.split('\0') : undefined;
  };
  const [held, changed] = [git('ls-tree', '-r'), git('diff', '--relative', '--no-renames')];
  return new Set(changed && held?.filter((path) => !changed.includes(path)));
}
