import type { IConfiguration, IForbiddenRuleType } from 'dependency-cruiser';
import { withImporters } from './file-graph.ts';
import { looksOnlyDown, toRegExp, type Rule } from './rules.ts';
import type { Cruise, Cruiser } from './run-cruiser.ts';

/**
 * Brings a verdict up to date when only the imports of `edited` have changed, by judging only the
 * files whose verdict that can alter. Gives `undefined` where that might differ from a whole cruise.
 */
export async function recruise(
  cruiser: Cruiser,
  configuration: IConfiguration,
  before: Cruise,
  edited: readonly string[],
): Promise<Cruise | undefined> {
  const wasRead = (file: string): boolean => Object.hasOwn(before.imports, file);
  // Which file a cycle is reported in depends on the order of the whole walk.
  const isSeparable = ({ hasCycle, violations }: Cruise): boolean =>
    !hasCycle && violations.every(({ from }) => wasRead(from));
  if (!looksOnlyDown(configuration) || !isSeparable(before) || !edited.every(wasRead))
    return undefined;

  const rules: readonly (IForbiddenRuleType & Rule)[] = configuration.forbidden ?? [];
  const farSighted = rules
    .filter(({ to }) => to?.reachable)
    .map(({ from }) => toRegExp(from?.path));
  const judged = new Set([
    ...edited,
    ...withImporters(edited, before).filter((file) => farSighted.some((from) => from.test(file))),
  ]);
  const files = [...judged];
  // dependency-cruiser vets each rule before it starts, which takes longer than a few files do.
  const forbidden = rules.filter((rule) => {
    const from = toRegExp(rule.from?.path);
    return rule.to?.circular || files.some((file) => from.test(file));
  });

  const part = await cruiser(files, { ...configuration, forbidden });
  // A name such as `[id].ts` is taken for a glob, and then not read.
  const isComplete = files.every((file) => Object.hasOwn(part.imports, file));
  if (!isComplete || !isSeparable(part) || !Object.keys(part.imports).every(wasRead))
    return undefined;
  return {
    ...part,
    imports: { ...before.imports, ...part.imports },
    violations: [
      ...before.violations.filter(({ from }) => !judged.has(from)),
      ...part.violations.filter(({ from }) => judged.has(from)),
    ],
    unread: [...new Set([...before.unread, ...part.unread])],
  };
}
