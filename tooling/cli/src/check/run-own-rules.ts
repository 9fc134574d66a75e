import type { IConfiguration, IModule, IViolation } from 'dependency-cruiser';
import { assertCompiler, importCruiser } from '../boundaries/compiler.ts';
import type { Import } from '../imports/import-graph.ts';
import { withoutScheme } from '../resolve/resolver.ts';
import { UserError } from '../user-error.ts';
import type { Violation } from './rule-evaluator.ts';
import type { Workspace } from './workspace.ts';

/** Has dependency-cruiser evaluate the rules that the user added to the preset. */
export async function runOwnRules(workspace: Workspace): Promise<Violation[]> {
  const { own } = workspace.rules;
  if (!own) return [];
  const rules = [...(own.forbidden ?? []), ...(own.required ?? [])];
  const { modules, violations } = await cruise(workspace.root, own);
  const importsOf = new Map(modules.map(({ source, dependencies }) => [source, dependencies]));

  return violations.flatMap(({ rule, from: file, to, unresolvedTo, via, cycle }) => {
    if (rule.severity === 'ignore') return [];
    const targets =
      (via ?? cycle)?.map(({ name }) => name) ?? (unresolvedTo === undefined ? [] : [to]);
    const specifier =
      unresolvedTo ??
      importsOf.get(file)?.find(({ resolved }) => resolved === targets[0])?.module ??
      '';
    const written = workspace.sources
      .get(file)
      ?.imports.find((each) => withoutScheme(each.specifier) === specifier);
    const line = written?.line ?? 1;
    const chain = targets.map((target): Import => ({
      specifier,
      line,
      kind: 'value',
      target,
      way: 'name',
    }));
    const comment = rules.find(({ name }) => name === rule.name)?.comment;
    return { rule: { ...rule, comment }, file, chain, isCycle: cycle !== undefined };
  });
}

async function cruise(
  root: string,
  { options = {}, ...ruleSet }: IConfiguration,
): Promise<{ modules: IModule[]; violations: IViolation[] }> {
  const library = await importCruiser();
  if (!library) {
    throw new UserError(
      "The configuration has rules of your own, which only dependency-cruiser evaluates.\nInstall dependency-cruiser and typescript at the workspace's root, or take those rules out.",
    );
  }
  assertCompiler(library);
  // It takes some paths from the working directory, whatever `baseDir` says.
  const previous = process.cwd();
  process.chdir(root);
  try {
    const tsConfig =
      options.tsConfig &&
      (await import('dependency-cruiser/config-utl/extract-ts-config')).default(
        options.tsConfig.fileName ?? 'tsconfig.json',
      );
    const { output } = await library.cruise(
      ['.'],
      {
        skipAnalysisNotInRules: true,
        ...options,
        validate: true,
        ruleSet: { ...ruleSet, options } as typeof ruleSet,
      },
      undefined,
      { tsConfig },
    );
    const { modules, summary } = typeof output === 'string' ? JSON.parse(output) : output;
    return { modules, violations: summary.violations };
  } catch (cause) {
    throw new UserError(
      `dependency-cruiser stopped: ${cause instanceof Error ? cause.message : String(cause)}`,
      { cause },
    );
  } finally {
    process.chdir(previous);
  }
}
