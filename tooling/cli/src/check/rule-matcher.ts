import type { Import } from '../imports/import-graph.ts';
import { foldersAround } from '../workspace/paths.ts';
import { toRegExp, type Paths, type Pattern, type Rule } from './rules.ts';

/** dependency-cruiser's names for the ways in which an import finds its target, and for its kinds. */
const typesOf: Partial<Record<Import['way'] | Import['kind'], readonly string[]>> = {
  relative: ['local'],
  alias: ['aliased', 'aliased-tsconfig', 'local'],
  subpath: ['aliased', 'aliased-subpath-import'],
  builtin: ['core'],
  type: ['type-only'],
  directive: ['triple-slash-directive'],
};

export function hasType({ way, kind }: Import, types: readonly string[]): boolean {
  return types.some((type) => typesOf[way]?.includes(type) || typesOf[kind]?.includes(type));
}

/** A rule that applies to a file. `captured` is what its `from` took there, for `$1` in its `to`. */
interface Applied {
  readonly rule: Rule;
  readonly captured: readonly string[];
}

/** The rules that apply to a file. Most files of a package share one such set, and many imports. */
export class RuleSet {
  readonly rules: readonly Rule[];
  readonly #applied: readonly Applied[];
  readonly #matcher: RuleMatcher;
  /** The last import of each target, and its rules. */
  readonly #matching = new Map<string, { each: Import; rules: readonly Rule[] }>();

  constructor(applied: readonly Applied[], matcher: RuleMatcher) {
    this.rules = applied.map(({ rule }) => rule);
    this.#applied = applied;
    this.#matcher = matcher;
  }

  /** The rules whose `to` describes an import, cycles and reach aside. */
  matching(each: Import): readonly Rule[] {
    const known = this.#matching.get(each.target);
    if (known?.each.way === each.way && known.each.kind === each.kind) return known.rules;
    const rules: Rule[] = [];
    for (const applied of this.#applied) if (this.#matches(applied, each)) rules.push(applied.rule);
    this.#matching.set(each.target, { each, rules });
    return rules;
  }

  #matches({ rule: { to }, captured }: Applied, each: Import): boolean {
    return (
      !to.reachable &&
      (to.couldNotResolve === undefined || to.couldNotResolve === (each.way === 'unresolved')) &&
      (!to.dependencyTypes || hasType(each, to.dependencyTypes)) &&
      !(to.dependencyTypesNot && hasType(each, to.dependencyTypesNot)) &&
      this.#matcher.fits(to, each.target, captured)
    );
  }
}

type Tester = (path: string, captured: readonly string[]) => boolean;

/** Rules that have the same `from`. */
interface Group {
  readonly id: number;
  readonly path: RegExp;
  readonly pathNot: RegExp | undefined;
  readonly rules: readonly Rule[];
}

/** Matches files and imports against rules, with the meaning that dependency-cruiser gives them. */
export class RuleMatcher {
  /** Under the folder that their `from` is confined to. Most rules are for one package. */
  readonly #groups = new Map<string, Group[]>();
  readonly #sets = new Map<string, RuleSet>();
  readonly #compiled = new Map<string, RegExp>();
  readonly #testers = new Map<Pattern, Tester>();

  constructor(rules: readonly Rule[]) {
    const fromOf = ({ from, module }: Rule): Paths => from ?? module ?? {};
    const alike = Map.groupBy(rules, (rule) => JSON.stringify(fromOf(rule)));
    for (const [id, same] of [...alike.values()].entries()) {
      const { path, pathNot } = fromOf(same[0]!);
      const folder = folderOf(path);
      if (!this.#groups.has(folder)) this.#groups.set(folder, []);
      this.#groups.get(folder)!.push({
        id,
        path: toRegExp(path || '^'),
        pathNot: pathNot ? toRegExp(pathNot) : undefined,
        rules: same,
      });
    }
  }

  rulesFor(file: string): RuleSet {
    const found: [Group, string[]][] = [];
    let key = '';
    for (const folder of foldersAround(file)) {
      for (const group of this.#groups.get(folder) ?? []) {
        const captured = group.path.exec(file);
        if (!captured || group.pathNot?.test(file)) continue;
        found.push([group, captured]);
        key +=
          captured.length > 1 ? ` ${group.id}\0${captured.slice(1).join('\0')}\0` : ` ${group.id}`;
      }
    }
    if (!this.#sets.has(key)) {
      const applied = found.flatMap(([{ rules }, captured]) =>
        rules.map((rule) => ({ rule, captured })),
      );
      this.#sets.set(key, new RuleSet(applied, this));
    }
    return this.#sets.get(key)!;
  }

  fits({ path, pathNot }: Paths, target: string, captured: readonly string[] = []): boolean {
    return (
      (!path || this.#testerOf(path)(target, captured)) &&
      !(pathNot && this.#testerOf(pathNot)(target, captured))
    );
  }

  #testerOf(pattern: Pattern): Tester {
    if (!this.#testers.has(pattern)) {
      // One by one, so that only those with a placeholder are compiled anew for each package.
      const testers = [pattern].flat().map((text): Tester => {
        const parts = text.split(/(?<!\\)\$([1-9])/);
        if (parts.length === 1) {
          const fixed = this.#compile(text);
          return (path) => fixed.test(path);
        }
        const filled = new WeakMap<readonly string[], RegExp>();
        return (path, captured) => {
          if (!filled.has(captured)) {
            const pieces = parts.map((part, index) => (index % 2 ? captured[Number(part)] : part));
            filled.set(captured, this.#compile(pieces.join('')));
          }
          return filled.get(captured)!.test(path);
        };
      });
      const [only] = testers.length === 1 ? testers : [];
      this.#testers.set(
        pattern,
        only ?? ((path, captured) => testers.some((each) => each(path, captured))),
      );
    }
    return this.#testers.get(pattern)!;
  }

  #compile(text: string): RegExp {
    let compiled = this.#compiled.get(text);
    if (!compiled) this.#compiled.set(text, (compiled = new RegExp(text)));
    return compiled;
  }
}

/** The folder that a pattern spells out at its start, or else the root. */
function folderOf(pattern: Pattern | undefined): string {
  if (typeof pattern !== 'string' || withoutGroups(pattern).includes('|')) return '.';
  const folder = /^\^((?:[^$()*+.?[\\\]^{|}]|\\\W)+)\/(?![*?{])/.exec(pattern)?.[1];
  return folder?.replaceAll(/\\(.)/g, '$1') ?? '.';
}

function withoutGroups(pattern: string): string {
  const flat = pattern.replaceAll(/\\.|\([^()\\]*\)/g, '');
  return flat === pattern ? flat : withoutGroups(flat);
}
