import type { Import, ImportGraph } from '../imports/import-graph.ts';
import { findCycles, shortestWays, wayTo } from './find-cycles.ts';
import { hasType, RuleMatcher, type Applied } from './rule-matcher.ts';
import type { Rule } from './rules.ts';

/** A file that breaks a rule. */
export interface Violation {
  readonly rule: Pick<Rule, 'name' | 'severity' | 'comment'>;
  readonly file: string;
  /** The import at fault, then those that lead on from it. It is empty if the file itself is. */
  readonly chain: readonly Import[];
  readonly isCycle?: boolean;
}

interface Judged {
  readonly violations: readonly Violation[];
  /** The rules on cycles and on reach, which one file's imports cannot settle. */
  readonly farReaching: readonly Applied[];
}

const targetOf = ({ target }: Import): string => target;
const bySpecifier = (a: Import, b: Import): number => a.specifier.localeCompare(b.specifier, 'en');

/** Evaluates the preset's rules on an import graph. */
export class RuleEvaluator {
  readonly #matcher: RuleMatcher;
  /** By a file's list of imports, so that after an edit only that file is judged again. */
  readonly #judged = new WeakMap<readonly Import[], Judged>();

  constructor(rules: readonly Rule[]) {
    // Package cycles are reported whole, from the imports themselves.
    const isWanted = ({ name, severity }: Rule): boolean =>
      severity !== 'ignore' && !name.startsWith('no-package-cycle:');
    this.#matcher = new RuleMatcher(rules.filter(isWanted));
  }

  evaluate(graph: ImportGraph): Violation[] {
    const violations: Violation[] = [];
    const filesOf = new Map<Rule, Map<string, Applied>>();
    for (const [file, imports] of graph) {
      if (!this.#judged.has(imports)) this.#judged.set(imports, this.#judge(file, imports));
      const judged = this.#judged.get(imports)!;
      for (const each of judged.violations) violations.push(each);
      for (const applied of judged.farReaching) {
        if (!filesOf.has(applied.rule)) filesOf.set(applied.rule, new Map());
        filesOf.get(applied.rule)!.set(file, applied);
      }
    }
    return violations.concat(
      ...[...filesOf].map(([rule, files]) =>
        rule.to.circular ? this.#cycles(rule, files, graph) : this.#reach(rule, files, graph),
      ),
    );
  }

  #judge(file: string, imports: readonly Import[]): Judged {
    const violations: Violation[] = [];
    const farReaching: Applied[] = [];
    for (const applied of this.#matcher.rulesFor(file)) {
      const { rule } = applied;
      if (rule.to.circular || rule.to.reachable) {
        farReaching.push(applied);
        continue;
      }
      const found = imports.filter((each) => this.#matcher.matches(applied, each));
      if (!rule.module) {
        for (const each of found.toSorted(bySpecifier))
          violations.push({ rule, file, chain: [each] });
      } else if (found.length === 0) violations.push({ rule, file, chain: [] });
    }
    return { violations, farReaching };
  }

  #cycles(rule: Rule, files: ReadonlyMap<string, Applied>, graph: ImportGraph): Violation[] {
    const excused = rule.to.viaOnly?.dependencyTypesNot ?? [];
    const isStep = (each: Import): boolean =>
      each.kind !== 'mention' &&
      each.kind !== 'candidate' &&
      graph.has(each.target) &&
      !hasType(each, excused);
    const steps = new Map(
      [...graph].map(([file, imports]) => {
        const byTarget = new Map(
          imports
            .filter(isStep)
            .toReversed()
            .map((each) => [each.target, each]),
        );
        return [file, [...byTarget.keys()].toSorted().map((target) => byTarget.get(target)!)];
      }),
    );

    return findCycles(steps, targetOf).flatMap((cycle) => {
      const importerAt = (index: number): string => cycle.at(index - 1)!.target;
      const start = cycle.findIndex((each, index) => {
        const applied = files.get(importerAt(index));
        return applied && this.#matcher.matches(applied, each);
      });
      if (start < 0) return [];
      const chain = [...cycle.slice(start), ...cycle.slice(0, start)];
      return { rule, file: importerAt(start), chain, isCycle: true };
    });
  }

  #reach(rule: Rule, files: ReadonlyMap<string, Applied>, graph: ImportGraph): Violation[] {
    const importers = new Map<string, string[]>();
    for (const [file, imports] of graph) {
      for (const { target, kind } of imports) {
        if (kind === 'mention') continue;
        if (!importers.has(target)) importers.set(target, []);
        importers.get(target)!.push(file);
      }
    }
    const barred = new Set(
      [...importers.keys()].filter((each) => this.#matcher.fits(rule.to, each)),
    );
    const reaching = new Set(barred);
    for (const file of reaching) for (const each of importers.get(file) ?? []) reaching.add(each);

    const atFault = [...files.keys()].filter((file) => reaching.has(file));
    if (atFault.length === 0) return [];
    const leadsOn = (each: Import): boolean => each.kind !== 'mention' && reaching.has(each.target);
    const steps = new Map(
      [...reaching].map((file) => [
        file,
        (graph.get(file) ?? []).filter(leadsOn).toSorted(bySpecifier),
      ]),
    );
    return atFault.flatMap((file) => {
      const ways = shortestWays(steps, targetOf, file);
      return [...ways.keys()]
        .filter((target) => target !== file && barred.has(target))
        .map((target) => ({ rule, file, chain: wayTo(ways, target) }));
    });
  }
}
