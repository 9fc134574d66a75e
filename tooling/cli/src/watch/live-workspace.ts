import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { baselineFile } from '../check/baseline-file.ts';
import { explainViolations } from '../check/explain-violations.ts';
import type { Finding } from '../check/finding.ts';
import type { Rules } from '../check/rules.ts';
import { Workspace } from '../check/workspace.ts';
import type { FactsCache } from '../sources/facts-cache.ts';
import { declaresModules } from '../sources/facts.ts';
import { hasApps, readSources } from '../sources/read-sources.ts';
import { configFiles } from '../workspace/file-names.ts';
import { lockfiles } from '../workspace/package-manager.ts';
import { foldersAround, isSourceFile } from '../workspace/paths.ts';

const settings = new Set([
  ...configFiles,
  ...Object.values(lockfiles).flat(),
  'pnpm-workspace.yaml',
  'package.json',
  '.gitignore',
  'node_modules',
]);

/** A workspace that is kept in memory, and brought up to date as its files change. */
export class LiveWorkspace {
  #current: Workspace;

  constructor(rules: Rules, cache?: FactsCache) {
    const { layout } = rules;
    const withCode = hasApps(layout);
    this.#current = new Workspace(
      rules,
      readSources(layout.root, layout.files, { cache, withCode }),
    );
  }

  get current(): Workspace {
    return this.#current;
  }

  /**
   * What a change at a path calls for: nothing, reading that file again, or loading the rules again,
   * since they follow from which files there are and from the settings.
   */
  effectOf(path: string): 'none' | 'edit' | 'reload' {
    const workspace = this.#current;
    const name = posix.basename(path);
    if (settings.has(name)) return 'reload';
    if (path === baselineFile) return 'edit';
    const stats = statSync(join(workspace.root, path), { throwIfNoEntry: false });
    if (workspace.files.has(path)) {
      // Any JSON file may be one that a tsconfig extends.
      const isSetting =
        /^[tj]sconfig.*\.json$/.test(name) ||
        (name.endsWith('.json') && workspace.isExtended(path));
      return stats?.isFile() && !isSetting ? 'edit' : 'reload';
    }
    const wasFolder = workspace.data.folders.includes(path);
    if (!stats) return wasFolder ? 'reload' : 'none';
    if (workspace.data.skipped.includes(path) || name === '.git') return 'none';
    return workspace.isGenerated(stats.isDirectory() ? `${path}/` : path) ? 'none' : 'reload';
  }

  /** The faults that some files have by themselves under new rules. It is much quicker than `update`. */
  preview(changed: ReadonlySet<string>, rules: Rules): Finding[] {
    const files = rules.layout.files.filter((file) => changed.has(file));
    const declaring = [...this.#current.sources].filter(
      ([file, facts]) => declaresModules(file, facts) && !changed.has(file),
    );
    const part = new Workspace(
      rules,
      new Map([...declaring, ...readSources(rules.layout.root, files)]),
    );
    const own = part.evaluator
      .evaluate(part.graph)
      .filter(({ file, chain, isCycle }) => changed.has(file) && chain.length < 2 && !isCycle);
    return explainViolations(part, own);
  }

  /** Reads the changed files again. With new `rules`, it also takes in the files that came or went. */
  update(changed: ReadonlySet<string>, rules?: Rules): void {
    const { root, sources, data } = this.#current;
    const withCode = hasApps(rules?.layout ?? data);
    if (!rules) {
      const edited = [...changed].filter((file) => sources.has(file));
      for (const [file, facts] of readSources(root, edited, { withCode }))
        this.#current.edit(file, facts);
      return;
    }
    const files = rules.layout.files.filter(isSourceFile);
    const isStale = (file: string): boolean =>
      !sources.has(file) || [file, ...foldersAround(file)].some((path) => changed.has(path));
    const fresh = readSources(root, withCode === hasApps(data) ? files.filter(isStale) : files, {
      withCode,
    });
    const all = files.map((file) => [file, fresh.get(file) ?? sources.get(file)!] as const);
    this.#current = new Workspace(rules, new Map(all));
  }
}
