import type { Deletion } from './find-deletions.ts';
import type { Findings } from './oracle/findings.ts';
import type { Oracle } from './oracle/oracle.ts';
import { targetsFor, type Target } from './oracle/targets.ts';
import { runCheck } from './run-check.ts';
import { runCompiler } from './run-compiler.ts';
import type { ScratchCopy } from './scratch-copy.ts';
import type { Workspace } from './workspace.ts';

/** What came of one deletion. */
export interface Verdict {
  readonly deletion: Deletion;
  /** What caught it, or else whether the apps still work. `undecided`: a stage gave no answer. */
  readonly outcome: 'check' | 'compiler' | 'harmless' | 'broken' | 'undecided';
  /** The errors or the failures. For a harmless survivor, the steps that can no longer be done. */
  readonly details: readonly string[];
  /** Those of the check that the deletion caused. */
  readonly warnings: readonly string[];
}

/** A stage crashed or hung on one deletion. That need not end the run. */
class NoAnswer extends Error {}

function requireNone(subject: string, problems: readonly string[]): void {
  if (problems.length === 0) return;
  throw new Error(`${subject} fails with nothing deleted. Fix that first.\n${problems.join('\n')}`);
}

/**
 * Tries deletions. Each stage must also pass with nothing deleted, or it would seem to catch them
 * all. That is confirmed once, when the stage is first needed, and lanes share the answer.
 */
export class Judge {
  readonly #workspace: Workspace;
  readonly #oracle: Oracle;
  readonly #confirmed = new Map<string, Promise<unknown>>();

  constructor(workspace: Workspace, oracle: Oracle) {
    this.#workspace = workspace;
    this.#oracle = oracle;
  }

  async judge(copy: ScratchCopy, deletion: Deletion): Promise<Verdict> {
    try {
      return await this.#runStages(copy, deletion);
    } catch (error) {
      if (!(error instanceof NoAnswer)) throw error;
      return { deletion, outcome: 'undecided', details: error.message.split('\n'), warnings: [] };
    }
  }

  async #runStages(copy: ScratchCopy, deletion: Deletion): Promise<Verdict> {
    async function deleting<T>(stage: () => Promise<T>): Promise<T> {
      using _ = copy.change(deletion.texts);
      return await stage().catch((error: unknown) => {
        throw new NoAnswer(String(error));
      });
    }
    const apps = this.#workspace.appsUsing(deletion.file);

    const skipped = this.#workspace.apps.filter((app) => !apps.includes(app));
    const usualWarnings = await this.#confirmCheck(copy, skipped);
    const check = await deleting(() => runCheck(copy, skipped));
    const warnings = check.warnings.filter((warning) => !usualWarnings.includes(warning));
    const verdict = (outcome: Verdict['outcome'], details: readonly string[]): Verdict => ({
      deletion,
      outcome,
      details,
      warnings,
    });
    if (check.errors.length > 0) return verdict('check', check.errors);

    const folders = [...new Set([this.#workspace.packageOf(deletion.file), ...apps])];
    for (const folder of folders) await this.#confirmCompiler(copy, folder);
    const errors = await deleting(() => runCompiler(copy, folders));
    if (errors.length > 0) return verdict('compiler', errors);

    const lost: string[] = [];
    for (const target of targetsFor(apps, deletion.file)) {
      await this.#confirmOracle(copy, target);
      const findings = await deleting(() => this.#oracle.exercise(copy, target));
      const inApp = (lines: Findings['failures']): string[] =>
        [...lines].map((line) => `${target.name}: ${line}`);
      if (findings.failures.size > 0) return verdict('broken', inApp(findings.failures));
      lost.push(...inApp(findings.lost));
    }
    return verdict('harmless', lost);
  }

  #confirmCheck(copy: ScratchCopy, skipped: readonly string[]): Promise<readonly string[]> {
    return this.#once(`check ${skipped.join()}`, async () => {
      const { errors, warnings } = await runCheck(copy, skipped);
      requireNone('mortise check', errors);
      return warnings;
    });
  }

  #confirmCompiler(copy: ScratchCopy, folder: string): Promise<void> {
    return this.#once(`compiler ${folder}`, async () =>
      requireNone(`Compiling ${folder}`, await runCompiler(copy, [folder])),
    );
  }

  #confirmOracle(copy: ScratchCopy, target: Target): Promise<void> {
    return this.#once(`oracle ${target.name}`, async () => {
      const findings = await this.#oracle.exercise(copy, target);
      requireNone(`The tour of ${target.name}`, findings.shortcomings(target.outOfReach));
    });
  }

  #once<T>(key: string, confirm: () => Promise<T>): Promise<T> {
    if (!this.#confirmed.has(key)) this.#confirmed.set(key, confirm());
    return this.#confirmed.get(key) as Promise<T>;
  }
}
