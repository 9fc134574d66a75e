import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { baselineFile, readBaseline } from '../check/baseline-file.ts';
import { excuse } from '../check/excuse.ts';
import { checkImports } from '../check/check-imports.ts';
import type { Finding } from '../check/finding.ts';
import type { Rules } from '../check/rules.ts';
import { ownFile } from '../own-file.ts';
import { FactsCache } from '../sources/facts-cache.ts';
import { readFacts } from '../sources/read-facts.ts';
import { isComponentFile } from '../sources/script-blocks.ts';
import { UserError } from '../user-error.ts';
import { LiveWorkspace } from '../watch/live-workspace.ts';
import { isSourceFile } from '../workspace/paths.ts';

const printRules = ownFile('lint/print-rules');

/** A linter that runs once goes from file to file without a pause. After one, files may have changed. */
const pauseMs = 500;

/** The import faults of one workspace, for a linter that may run once or stay open in an editor. */
export class LintSession {
  readonly #root: string;
  readonly #live: LiveWorkspace;
  #stamps: Map<string, string>;
  #saved: ReadonlyMap<string, readonly Finding[]> | undefined;
  #lastUse: number;
  readonly #linted = new Set<string>();

  constructor(root: string) {
    this.#root = root;
    const rules = loadRulesSync(root);
    this.#stamps = stampsOf(rules);
    this.#live = new LiveWorkspace(rules, new FactsCache(root));
    this.#lastUse = performance.now();
  }

  /** The faults that a file would have with this text, less those that the baseline excuses. */
  faultsOf(file: string, text: string): readonly Finding[] {
    const isKnown = this.#live.current.sources.has(file);
    const mayBeNew = !isKnown && this.#live.effectOf(file) === 'reload';
    if (mayBeNew || this.#linted.has(file) || performance.now() - this.#lastUse > pauseMs)
      this.#catchUp();
    this.#linted.add(file);
    try {
      return this.#judge(file, text);
    } finally {
      this.#lastUse = performance.now();
    }
  }

  #judge(file: string, text: string): readonly Finding[] {
    const workspace = this.#live.current;
    const saved = workspace.sources.get(file);
    const isUnsaved = !existsSync(join(this.#root, file)) && !workspace.isGenerated(file);
    if (!saved && !(isUnsaved && isSourceFile(file))) return [];
    if (
      saved &&
      !isUnsaved &&
      text === readFileSync(join(this.#root, file), 'utf8').replace(/^\uFEFF/, '')
    )
      return (this.#saved ??= this.#faultsByFile()).get(file) ?? [];

    // oxlint hands over only the script of a component, and counts lines from its start.
    const isScript = isComponentFile(file) && !/<script\b|^---/m.test(text);
    const names = isScript ? [`${file}.ts`, `${file}.tsx`] : [file];
    const facts = names.map((name) => readFacts(name, text));
    workspace.edit(file, facts.find(({ unreadable }) => !unreadable) ?? facts[0]!);
    try {
      const byFile = this.#faultsByFile();
      const isNew = (subject: string): boolean =>
        (saved?.imports ?? []).every(({ specifier }) => specifier !== subject);
      // The check names a cycle in its first file, but the editor should mark the import that closes it.
      const closed = [...byFile.values()].flat().flatMap((finding) => {
        const place = finding.cycle?.find((each) => each.file === file && isNew(each.subject));
        const written = workspace.graph
          .get(file)!
          .find(({ specifier }) => specifier === place?.subject);
        if (!written || finding.file === file) return [];
        return {
          ...finding,
          line: written.line,
          message: `This import closes a cycle with ${finding.file}.`,
        };
      });
      return [...(byFile.get(file) ?? []), ...closed];
    } finally {
      workspace.edit(file, saved);
    }
  }

  #faultsByFile(): Map<string, Finding[]> {
    const { remaining } = excuse(checkImports(this.#live.current), readBaseline(this.#root) ?? []);
    // The linter has its own word on a file that does not parse.
    return Map.groupBy(
      remaining.filter(({ code }) => code !== 'unread-file'),
      ({ file }) => file,
    );
  }

  #catchUp(): void {
    const stamps = stampsOf(this.#live.current.rules);
    const changed = [...stamps.keys()].filter(
      (path) => stamps.get(path) !== this.#stamps.get(path),
    );
    if (changed.length === 0) return;
    const { files } = this.#live.current;
    // A folder changes when a file comes to it or goes.
    const needsRules = changed.some(
      (path) =>
        path !== baselineFile && (!files.has(path) || this.#live.effectOf(path) === 'reload'),
    );
    const rules = needsRules ? loadRulesSync(this.#root) : undefined;
    this.#stamps = rules ? new Map([...stampsOf(rules), ...stamps]) : stamps;
    this.#live.update(new Set(changed.filter((path) => files.has(path))), rules);
    this.#saved = undefined;
  }
}

/** For each file and folder, a text that changes when it does. */
function stampsOf({ layout: { root, files, folders } }: Rules): Map<string, string> {
  return new Map(
    [...files, ...folders, baselineFile, 'node_modules'].map((path) => {
      const stats = statSync(join(root, path), { throwIfNoEntry: false });
      return [path, `${stats?.ctimeMs} ${stats?.size}`];
    }),
  );
}

function loadRulesSync(root: string): Rules {
  const { output, stderr, error } = spawnSync(process.execPath, [printRules, root], {
    cwd: root,
    // In an editor, the running program is the editor itself.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const answer: { rules?: Rules; error?: string } = JSON.parse(output?.[3] || '{}');
  if (answer.rules) return answer.rules;
  throw new UserError(
    answer.error ?? `Cannot load the rules of ${root}: ${error?.message ?? stderr}`,
  );
}
