import { readBaseline } from '../check/baseline-file.ts';
import { applyBaseline, excuse } from '../check/baseline.ts';
import type { Finding } from '../check/finding.ts';
import { asBlock, asJson, asSummary } from '../check/report.ts';
import { findRoot } from '../workspace/find-root.ts';
import { watchWorkspace, type WatchListener } from './watch-workspace.ts';

/** `mortise check --watch` */
export function watchCheck(useCache: boolean, isJson: boolean): Promise<never> {
  return watchWorkspace(findRoot(), useCache, isJson ? jsonPrinter() : textPrinter());
}

/** Prints import faults as soon as they are known, and the rest of each run below them. */
function textPrinter(): WatchListener {
  let printed = new Set<Finding>();
  const print = (findings: readonly Finding[]): void => {
    if (findings.length > 0) console.log(findings.map((each) => `${asBlock(each)}\n`).join('\n'));
  };
  return {
    imports({ root }, findings) {
      console.clear();
      console.log('Checking…\n');
      printed = new Set(excuse(findings, readBaseline(root) ?? []).remaining);
      print([...printed]);
    },
    done(checked) {
      const verdict = applyBaseline(checked.workspace, checked.findings);
      print(verdict.findings.filter((each) => !printed.has(each)));
      console.log(`${asSummary(verdict, checked)}\nWatching for changes. Ctrl-C stops.\n`);
    },
    failed: ({ message }) => console.error(`${message}\nWatching for changes. Ctrl-C stops.\n`),
  };
}

/** Prints each whole run as one line of JSON. */
function jsonPrinter(): WatchListener {
  return {
    imports() {},
    done: ({ workspace, findings }) => console.log(asJson(applyBaseline(workspace, findings), 0)),
    failed: ({ message }) => console.error(message),
  };
}
