import { posix } from 'node:path';
import type { IConfiguration } from 'dependency-cruiser';
import type { Facts } from '../sources/facts.ts';
import { below, withImporters } from './file-graph.ts';
import { looksOnlyDown, toRegExp, type Rule } from './rules.ts';
import { inOrder, type Cruise, type Import } from './run-cruiser.ts';

/**
 * Brings a verdict up to date without dependency-cruiser, when it has already passed every import
 * of the `edited` files: in the same folder, from a file that no rule tells from the edited one.
 * This never finds or drops a fault. Where one might come or go, it gives `undefined`.
 */
export function followPrecedent(
  configuration: IConfiguration,
  before: Cruise,
  edited: ReadonlyMap<string, Facts>,
): Cruise | undefined {
  const rules: readonly Rule[] = configuration.forbidden ?? [];
  if (before.hasCycle || !looksOnlyDown(configuration) || rules.some(looksAtSyntax))
    return undefined;

  const demanding = (configuration.required ?? []).map(({ module }) => toRegExp(module.path));
  const atFault = new Set(
    before.violations.flatMap(({ from, via = [] }) => [from, ...via.map(({ name }) => name)]),
  );
  const clean = Object.keys(before.imports).filter((file) => !atFault.has(file));
  const cleanIn = Map.groupBy(clean, (file) => posix.dirname(file));
  const standingOf = standings(rules);

  const imports = { ...before.imports };
  for (const [file, facts] of edited) {
    const neighbours = cleanIn.get(posix.dirname(file));
    if (!facts.isPlain || !neighbours?.includes(file) || demanding.some((each) => each.test(file)))
      return undefined;
    const standing = standingOf(file);
    const passed = neighbours
      .filter((each) => standingOf(each) === standing)
      .flatMap((each) => before.imports[each]!);
    const found = facts.imports.map(({ specifier }) =>
      passed.find((each) => (each.protocol ?? '') + each.specifier === specifier),
    );
    if (!found.every((each): each is Import => each !== undefined)) return undefined;
    imports[file] = inOrder(found);
  }

  const after = { ...before, imports };
  return [...edited.keys()].some((file) => leadsTooFar(file, after, rules)) ? undefined : after;
}

/** A precedent may be written another way, as `import type` or `import()`, which such a rule sees. */
function looksAtSyntax({ to }: Rule): boolean {
  return [...(to?.dependencyTypes ?? []), ...(to?.dependencyTypesNot ?? [])].some(
    (type) => !/^(?:local$|core$|aliased|npm)/.test(type),
  );
}

/** Returns a function that gives two files the same text if every rule takes them alike. */
function standings(rules: readonly Rule[]): (file: string) => string {
  const written = rules.flatMap(({ from }) => [from?.path, from?.pathNot]);
  const patterns = [...new Set(written)].map((each) => toRegExp(each));
  // The match itself, since a rule can refer to its groups.
  return (file) => JSON.stringify(patterns.map((pattern) => pattern.exec(file)));
}

/** Whether a file is on a cycle, or reaches what it or one of its importers may be barred from. */
function leadsTooFar(file: string, cruise: Cruise, rules: readonly Rule[]): boolean {
  const [reached, reaching] = [below([file], cruise), withImporters([file], cruise)];
  return (
    reached.includes(file) ||
    rules.some(({ from, to }) => {
      if (!to?.reachable) return false;
      const [source, barred] = [toRegExp(from?.path), toRegExp(to.path)];
      const hasPlaceholder = /\$\d/.test(barred.source);
      return (
        reaching.some((each) => source.test(each)) &&
        (hasPlaceholder || reached.some((each) => barred.test(each)))
      );
    })
  );
}
