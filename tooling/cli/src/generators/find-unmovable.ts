import { readFacts } from '../sources/read-facts.ts';
import { isInside } from '../workspace/paths.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import type { Plan } from './plan.ts';
import type { Project } from './project.ts';
import { hasImports, referencesIn, targetOf } from './references.ts';

/** The imports that moving a module would break, and that cannot be rewritten: globs, templates and comments. */
export function findUnmovable(
  project: Project,
  plan: Plan,
  module: WorkspacePackage,
  app: WorkspacePackage,
): string[] {
  const isIts = (path: string): boolean => isInside(path, module.folder);
  return project
    .sourcesOf(app)
    .filter(hasImports)
    .flatMap((file) => {
      const text = plan.read(file);
      const { imports, patterns } = readFacts(file, text);
      // Only a relative path from inside the module to inside it holds after the move.
      const breaks = (written: string, target: string): boolean =>
        isIts(file) ? !(isIts(target) && written.startsWith('.')) : isIts(target);
      const advice = isIts(file)
        ? 'Make it a relative path that stays in the module.'
        : "Import from the module's index in its place.";

      // Generators edit code. Each specifier that the check finds more often than they do is elsewhere too.
      const inCode = referencesIn(file, text).map(({ value }) => value);
      const hidden = imports.filter(({ specifier }) => {
        const index = inCode.indexOf(specifier);
        if (index >= 0) inCode.splice(index, 1);
        const target = index < 0 ? targetOf(project, { file, value: specifier }) : undefined;
        return target !== undefined && breaks(specifier, target);
      });
      const matching = patterns.filter((pattern) =>
        project
          .expand(file, pattern)
          .some((target) => !target.endsWith('package.json') && breaks(pattern.globs[0]!, target)),
      );
      return [
        ...matching.map(({ line }) => `${file}:${line} finds its files by a pattern. ${advice}`),
        ...hidden.map(
          ({ line, specifier }) =>
            `${file}:${line} names ${specifier} in a way that cannot be rewritten. ${advice}`,
        ),
      ];
    });
}
