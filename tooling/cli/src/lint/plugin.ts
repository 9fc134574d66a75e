import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { UserError } from '../user-error.ts';
import { findRoot } from '../workspace/find-root.ts';
import { fromRoot } from '../workspace/paths.ts';
import { LintSession } from './lint-session.ts';

interface Position {
  line: number;
  column: number;
}

/** What the rule uses of the context that ESLint and oxlint both give it. */
interface RuleContext {
  readonly filename: string;
  readonly sourceCode: { readonly text: string };
  report(problem: { message: string; loc: { start: Position; end: Position } }): void;
}

interface Plugin {
  readonly meta: { readonly name: string };
  readonly rules: {
    readonly imports: {
      readonly meta: { readonly type: 'problem'; readonly docs: { readonly description: string } };
      create(context: RuleContext): { Program(): void };
    };
  };
}

/**
 * A plugin for ESLint and oxlint. Its rule `mortise/imports` shows the import faults of
 * `mortise check`, from the same configuration and baseline.
 *
 * @example
 * // eslint.config.js
 * import mortise from '@mortise/cli/lint';
 * export default [{ plugins: { mortise }, rules: { 'mortise/imports': 'error' } }];
 */
export const plugin: Plugin = {
  meta: { name: 'mortise' },
  rules: {
    imports: {
      meta: {
        type: 'problem',
        docs: { description: 'Report the import faults of `mortise check`' },
      },
      create: (context) => ({ Program: () => reportFaults(context) }),
    },
  },
};

const roots = new Map<string, string>();
const sessions = new Map<string, LintSession>();
/** A configuration that does not load is not tried again for each of a thousand files. */
const failures = new Map<string, { error: UserError; until: number }>();

function reportFaults(context: RuleContext): void {
  const { filename, sourceCode } = context;
  let folder = dirname(filename);
  while (!existsSync(folder)) folder = dirname(folder);
  // A buffer with no name, or a block of code in Markdown, is no file of a workspace.
  if (!isAbsolute(filename) || !statSync(folder).isDirectory()) return;
  const lines = sourceCode.text.split(/\r\n?|\n/);
  const report = (line: number, message: string): void => {
    const text = lines[line - 1] ?? '';
    const [start, end] = [text.length - text.trimStart().length, text.length];
    context.report({
      message,
      loc: { start: { line, column: start }, end: { line, column: end } },
    });
  };

  try {
    const path = join(realpathSync(folder), relative(folder, filename));
    if (!roots.has(folder)) roots.set(folder, findRoot(folder));
    const root = roots.get(folder)!;
    for (const { line, code, message, fix } of sessionFor(root).faultsOf(
      fromRoot(root, path),
      sourceCode.text,
    ))
      report(line, `${code}: ${message} ${fix}`);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    report(1, `The imports cannot be checked. ${error.message}`);
  }
}

function sessionFor(root: string): LintSession {
  const failure = failures.get(root);
  if (failure && performance.now() < failure.until) throw failure.error;
  try {
    if (!sessions.has(root)) sessions.set(root, new LintSession(root));
    return sessions.get(root)!;
  } catch (error) {
    if (error instanceof UserError) failures.set(root, { error, until: performance.now() + 2000 });
    throw error;
  }
}
