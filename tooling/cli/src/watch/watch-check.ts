import { readBaseline } from '../check/baseline-file.ts';
import { applyBaseline } from '../check/baseline.ts';
import { excuse } from '../check/excuse.ts';
import type { Finding } from '../check/finding.ts';
import { asBlock, asJson, asSummary } from '../check/report.ts';
import { findRoot } from '../workspace/find-root.ts';
import { watchWorkspace, type WatchListener } from './watch-workspace.ts';

/** `mortise check --watch` */
export function watchCheck(useCache: boolean, isJson: boolean): Promise<never> {
  const root = findRoot();
  return watchWorkspace(root, useCache, isJson ? jsonPrinter() : textPrinter(root));
}

/** Prints import faults as soon as they are known, and the rest of each run below them. */
function textPrinter(root: string): WatchListener {
  const printed = new Set<string>();
  const print = (findings: readonly Finding[]): void => {
    const blocks = findings.map(asBlock).filter((each) => !printed.has(each));
    for (const each of blocks) printed.add(each);
    if (blocks.length > 0) console.log(`${blocks.join('\n\n')}\n`);
  };
  const waiting = 'Watching for changes. Ctrl-C stops.\n';
  return {
    started() {
      printed.clear();
      console.clear();
      console.log('Checking…\n');
    },
    imports: (findings) => print(excuse(findings, readBaseline(root) ?? []).remaining),
    done(checked) {
      const verdict = applyBaseline(checked.workspace, checked.findings);
      print(verdict.findings);
      console.log(`${asSummary(verdict, checked)}\n${waiting}`);
    },
    failed: ({ message }) => console.error(`${message}\n${waiting}`),
  };
}

/** Prints each whole run as one line of JSON. */
function jsonPrinter(): WatchListener {
  return {
    started() {},
    imports() {},
    done: ({ workspace, findings }) => console.log(asJson(applyBaseline(workspace, findings), 0)),
    failed: ({ message }) => console.error(message),
  };
}
