import type { IConfiguration, IForbiddenRuleType } from 'dependency-cruiser';
import type { Cruise, Cruiser } from './run-cruiser.ts';

/** What the check reads of a rule. */
interface Rule {
  readonly from?: { readonly path?: string | string[] };
  readonly to?: { readonly circular?: boolean; readonly reachable?: boolean };
  readonly module?: object;
  readonly scope?: string;
}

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
  const farSighted = rules.filter(({ to }) => to?.reachable).map(sourcesOf);
  const judged = new Set([
    ...edited,
    ...importersOf(edited, before).filter((file) => farSighted.some((from) => from.test(file))),
  ]);
  const files = [...judged];
  // dependency-cruiser vets each rule before it starts, which takes longer than a few files do.
  const forbidden = rules.filter((rule) => {
    const from = sourcesOf(rule);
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

function sourcesOf({ from }: Rule): RegExp {
  return new RegExp([from?.path ?? ''].flat().join('|'));
}

/** The files that reach any of `files`, directly or not. */
function importersOf(files: readonly string[], { imports }: Cruise): string[] {
  const edges = Object.entries(imports).flatMap(([from, all]) =>
    all.map(({ target }) => ({ from, target })),
  );
  const into = Map.groupBy(edges, ({ target }) => target);
  const found = new Set(files);
  for (const file of found) for (const { from } of into.get(file) ?? []) found.add(from);
  return [...found];
}

const paths = ['path', 'pathNot'];
const ofOneImport = [...paths, 'dependencyTypes', 'dependencyTypesNot', 'couldNotResolve'];

/** Whether every rule judges a file by what it imports. A rule on orphans, for one, does not. */
function looksOnlyDown({ forbidden = [], required = [], allowed }: IConfiguration): boolean {
  const hasOnly = (part: object = {}, known: readonly string[], ifTrue: string[] = []): boolean =>
    Object.entries(part).every(
      ([key, value]) => known.includes(key) || (ifTrue.includes(key) && value === true),
    );
  return (
    !allowed &&
    required.every(({ module, to }) => hasOnly(module, paths) && hasOnly(to, paths)) &&
    forbidden.every(
      ({ from, to, module, scope }: Rule) =>
        !module &&
        scope !== 'folder' &&
        hasOnly(from, paths) &&
        hasOnly(to, ofOneImport, ['circular', 'reachable']),
    )
  );
}
