import type { Import, ImportGraph } from '../imports/import-graph.ts';
import { findCycles, shortestWays, wayTo } from './find-cycles.ts';
import { hasType, RuleMatcher, type RuleSet } from './rule-matcher.ts';
import type { Rule } from './rules.ts';

/** A file that breaks a rule. */
export interface Violation {
  readonly rule: Pick<Rule, 'name' | 'severity' | 'comment'>;
  readonly file: string;
  /** The import at fault, then those that lead on from it. It is empty if the file itself is. */
  readonly chain: readonly Import[];
  readonly isCycle?: boolean;
}

const targetOf = ({ target }: Import): string => target;
const { compare } = new Intl.Collator('en');
const bySpecifier = (a: Import, b: Import): number => compare(a.specifier, b.specifier);

/** Evaluates the preset's rules on an import graph. */
export class RuleEvaluator {
  readonly #rules: readonly Rule[];
  readonly #matcher: RuleMatcher;
  /** By a file's list of imports, so that after an edit only that file is judged again. */
  readonly #judged = new WeakMap<readonly Import[], { set: RuleSet; violations: Violation[] }>();

  constructor(rules: readonly Rule[]) {
    // Package cycles are reported whole, from the imports themselves.
    this.#rules = rules.filter(
      ({ name, severity }) => severity !== 'ignore' && !name.startsWith('no-package-cycle:'),
    );
    this.#matcher = new RuleMatcher(this.#rules);
  }

  evaluate(graph: ImportGraph): Violation[] {
    const sets = new Map<string, RuleSet>();
    const direct: Violation[] = [];
    for (const [file, imports] of graph) {
      let judged = this.#judged.get(imports);
      if (!judged) {
        const set = this.#matcher.rulesFor(file);
        this.#judged.set(imports, (judged = { set, violations: judge(file, imports, set) }));
      }
      sets.set(file, judged.set);
      for (const each of judged.violations) direct.push(each);
    }

    const reachRules = this.#rules.filter(({ to }) => to.reachable);
    const importers = reachRules.length > 0 ? importersOf(graph) : new Map<string, string[]>();
    return [
      ...direct,
      ...this.#rules.flatMap((rule) => (rule.to.circular ? cycles(rule, graph, sets) : [])),
      ...reachRules.flatMap((rule) => {
        const barred = [...importers.keys()].filter((each) => this.#matcher.fits(rule.to, each));
        const appliesTo = (file: string): boolean => sets.get(file)?.rules.includes(rule) ?? false;
        return reach(rule, graph, importers, new Set(barred), appliesTo);
      }),
    ];
  }
}

/** What one file's imports settle by themselves. */
function judge(file: string, imports: readonly Import[], set: RuleSet): Violation[] {
  const violations: Violation[] = [];
  for (const each of imports) {
    for (const rule of set.matching(each))
      if (!rule.module && !rule.to.circular) violations.push({ rule, file, chain: [each] });
  }
  violations.sort((a, b) => bySpecifier(a.chain[0]!, b.chain[0]!));
  for (const rule of set.rules) {
    if (rule.module && !imports.some((each) => set.matching(each).includes(rule)))
      violations.push({ rule, file, chain: [] });
  }
  return violations;
}

function cycles(rule: Rule, graph: ImportGraph, sets: ReadonlyMap<string, RuleSet>): Violation[] {
  const excused = rule.to.viaOnly?.dependencyTypesNot ?? [];
  const isStep = (each: Import): boolean =>
    each.kind !== 'mention' && each.kind !== 'candidate' && !hasType(each, excused);
  const steps = new Map<string, Import[]>();
  for (const [file, imports] of graph) steps.set(file, imports.filter(isStep));

  return findCycles(steps, targetOf).flatMap((cycle) => {
    const importerAt = (index: number): string => cycle.at(index - 1)!.target;
    const start = cycle.findIndex((each, index) =>
      sets.get(importerAt(index))!.matching(each).includes(rule),
    );
    if (start < 0) return [];
    const chain = [...cycle.slice(start), ...cycle.slice(0, start)];
    return { rule, file: importerAt(start), chain, isCycle: true };
  });
}

function importersOf(graph: ImportGraph): Map<string, string[]> {
  const importers = new Map<string, string[]>();
  for (const [file, imports] of graph) {
    for (const { target, kind } of imports) {
      if (kind === 'mention') continue;
      const known = importers.get(target);
      if (known) known.push(file);
      else importers.set(target, [file]);
    }
  }
  return importers;
}

/** The shortest way from each file that a rule applies to, to each barred module that it reaches. */
function reach(
  rule: Rule,
  graph: ImportGraph,
  importers: ReadonlyMap<string, readonly string[]>,
  barred: ReadonlySet<string>,
  appliesTo: (file: string) => boolean,
): Violation[] {
  const reaching = new Set(barred);
  for (const file of reaching) for (const each of importers.get(file) ?? []) reaching.add(each);
  const atFault = [...reaching].filter(appliesTo);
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
