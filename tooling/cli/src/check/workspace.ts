import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Patterns } from '../boundaries/patterns.ts';
import { ImportFinder } from '../imports/import-finder.ts';
import { leadsToFile, type Import } from '../imports/import-graph.ts';
import type { Tsconfig } from '../resolve/aliases.ts';
import { declaresModules, type Facts } from '../sources/facts.ts';
import { Layout } from '../workspace/layout.ts';
import { packageNameOf } from '../workspace/paths.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { RuleEvaluator } from './rule-evaluator.ts';
import { toRegExp, type Rules } from './rules.ts';

/** A workspace as the check sees it: its layout, its rules, and what each source file imports. */
export class Workspace extends Layout {
  readonly rules: Rules;
  readonly evaluator: RuleEvaluator;
  readonly patterns: Patterns;
  readonly sources = new Map<string, Facts>();
  readonly graph = new Map<string, readonly Import[]>();
  /** For the files that have any: the imports that lead who knows where. */
  readonly computed = new Map<string, Facts['computedImports']>();
  readonly #excluded: RegExp;
  #finder: ImportFinder;

  /** `sources` has the facts of each source file in the layout. */
  constructor(rules: Rules, sources: ReadonlyMap<string, Facts>) {
    super(rules.layout);
    this.rules = rules;
    this.evaluator = new RuleEvaluator(rules.preset);
    this.patterns = new Patterns(this, this.packages);
    this.#excluded = toRegExp(rules.excluded);
    const unread = toRegExp([...rules.excluded, ...rules.unread]);
    for (const [file, facts] of sources) if (!unread.test(file)) this.sources.set(file, facts);
    this.#finder = this.#findAll();
  }

  /** Takes new facts for a file. Without any, it forgets the file. */
  edit(file: string, facts: Facts | undefined): void {
    if (!facts) {
      for (const map of [this.sources, this.graph, this.computed]) map.delete(file);
      return;
    }
    const before = this.sources.get(file) ?? facts;
    this.sources.set(file, facts);
    if (declaresModules(file, before) || declaresModules(file, facts))
      this.#finder = this.#findAll();
    else this.#find(this.#finder, file, facts);
  }

  /** The package or folder module that an import leads to, or that it names if it leads nowhere. */
  targetOf(each: Import): WorkspacePackage | undefined {
    if (leadsToFile(each)) return this.ownerOf(each.target);
    return each.way === 'unresolved' ? this.named(packageNameOf(each.specifier)) : undefined;
  }

  tsconfigOf(file: string): Tsconfig {
    return this.#finder.resolver.aliases.tsconfigOf(file);
  }

  /** Whether a file is a tsconfig of any source file, or one that such a tsconfig extends. */
  isExtended(file: string): boolean {
    const path = join(this.root, file);
    return [...this.sources.keys()].some((each) => this.tsconfigOf(each).files.includes(path));
  }

  linesOf(file: string): string[] {
    return readFileSync(join(this.root, file), 'utf8').split(/\r\n?|\n/);
  }

  /** The first line of a file that holds `text`, or else line 1. */
  lineWith(file: string, text: string): number {
    return Math.max(1, this.linesOf(file).findIndex((line) => line.includes(text)) + 1);
  }

  #findAll(): ImportFinder {
    const finder = new ImportFinder(this, this.sources, this.rules.resolving);
    for (const [file, facts] of this.sources) this.#find(finder, file, facts);
    return finder;
  }

  #find(finder: ImportFinder, file: string, facts: Facts): void {
    const { imports, computed } = finder.find(file, facts);
    const isBuiltIn = ({ way, specifier }: Import): boolean =>
      way === 'unresolved' && this.rules.builtins.includes(specifier);
    this.graph.set(
      file,
      imports.filter((each) => !this.#excluded.test(each.target) && !isBuiltIn(each)),
    );
    if (computed.length > 0) this.computed.set(file, computed);
    else this.computed.delete(file);
  }
}
