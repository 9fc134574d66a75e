import { isTypeOnly, type Import } from '../imports/import-graph.ts';
import { foldersAround } from '../workspace/paths.ts';
import { toRegExp, type Paths, type Pattern, type Rule } from './rules.ts';

/** A rule that applies to one file. */
export interface Applied {
  readonly rule: Rule;
  /** What the rule's `from` captured there. `$1` in its `to` stands for the first. */
  readonly captured: readonly string[];
}

/** dependency-cruiser's names for the ways in which an import finds its target. */
const typesByWay: Record<Import['way'], readonly string[]> = {
  relative: ['local'],
  alias: ['aliased', 'aliased-tsconfig', 'local'],
  subpath: ['aliased', 'aliased-subpath-import'],
  name: [],
  builtin: ['core'],
  supplied: [],
  uninstalled: [],
  unresolved: [],
};

/** Matches files and imports against rules, with the meaning that dependency-cruiser gives them. */
export class RuleMatcher {
  /** Each rule under the folder that its `from` is confined to. Most are for one package. */
  readonly #byFolder: ReadonlyMap<string, readonly Rule[]>;
  readonly #compiled = new Map<Pattern, RegExp>();
  readonly #filled = new Map<Pattern, (path: string, captured: readonly string[]) => boolean>();

  constructor(rules: readonly Rule[]) {
    this.#byFolder = Map.groupBy(rules, (rule) => folderOf((rule.from ?? rule.module)?.path));
  }

  rulesFor(file: string): Applied[] {
    const applied: Applied[] = [];
    for (const folder of foldersAround(file)) {
      for (const rule of this.#byFolder.get(folder) ?? []) {
        const { path, pathNot } = rule.from ?? rule.module ?? {};
        const captured = path ? this.#compile(path).exec(file) : [];
        if (captured && !(pathNot && this.#compile(pathNot).test(file)))
          applied.push({ rule, captured });
      }
    }
    return applied;
  }

  /** Whether an import is what a rule's `to` describes, cycles and reach aside. */
  matches({ rule: { to }, captured }: Applied, each: Import): boolean {
    return (
      (to.couldNotResolve === undefined || to.couldNotResolve === (each.way === 'unresolved')) &&
      (!to.dependencyTypes || hasType(each, to.dependencyTypes)) &&
      !(to.dependencyTypesNot && hasType(each, to.dependencyTypesNot)) &&
      this.fits(to, each.target, captured)
    );
  }

  fits({ path, pathNot }: Paths, target: string, captured: readonly string[] = []): boolean {
    return (
      (!path || this.#tester(path)(target, captured)) &&
      !(pathNot && this.#tester(pathNot)(target, captured))
    );
  }

  #compile(pattern: Pattern): RegExp {
    let compiled = this.#compiled.get(pattern);
    if (!compiled) this.#compiled.set(pattern, (compiled = toRegExp(pattern)));
    return compiled;
  }

  /** Only the patterns that hold a placeholder are compiled anew for each package. */
  #tester(pattern: Pattern): (path: string, captured: readonly string[]) => boolean {
    let tester = this.#filled.get(pattern);
    if (tester) return tester;
    const hasPlaceholder = (text: string): boolean => /(?<!\\)\$\d/.test(text);
    const texts = [pattern].flat();
    const fixed = texts.filter((text) => !hasPlaceholder(text)).map((text) => this.#compile(text));
    const open = texts.filter(hasPlaceholder).join('|');
    const fill = (captured: readonly string[]): string =>
      open.replaceAll(/\$(\d)/g, (mark, index: string) => captured[Number(index)] ?? mark);
    tester = (path, captured) =>
      (open !== '' && this.#compile(fill(captured)).test(path)) ||
      fixed.some((each) => each.test(path));
    this.#filled.set(pattern, tester);
    return tester;
  }
}

export function hasType(each: Import, types: readonly string[]): boolean {
  return (
    typesByWay[each.way].some((type) => types.includes(type)) ||
    (isTypeOnly(each) &&
      types.includes(each.kind === 'type' ? 'type-only' : 'triple-slash-directive'))
  );
}

/** The folder that a pattern spells out at its start, or else the root. */
function folderOf(pattern: Pattern | undefined): string {
  if (typeof pattern !== 'string' || /\|/.test(withoutGroups(pattern))) return '.';
  const folder = /^\^((?:[^$()*+.?[\\\]^{|}]|\\\W)+)\/(?![*?{])/.exec(pattern)?.[1];
  return folder?.replaceAll(/\\(.)/g, '$1') ?? '.';
}

function withoutGroups(pattern: string): string {
  const flat = pattern.replaceAll(/\\.|\([^()\\]*\)/g, '');
  return flat === pattern ? flat : withoutGroups(flat);
}
