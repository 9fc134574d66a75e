import { setTimeout as sleep } from 'node:timers/promises';
import { checkImports } from '../check/check-imports.ts';
import { finishCheck, type Checked } from '../check/check-under.ts';
import type { Finding } from '../check/finding.ts';
import { loadRules } from '../check/load-rules.ts';
import type { Workspace } from '../check/workspace.ts';
import { Inspector } from '../inspect/inspector.ts';
import { FactsCache } from '../sources/facts-cache.ts';
import { UserError } from '../user-error.ts';
import { FolderWatcher } from './folder-watcher.ts';
import { LiveWorkspace } from './live-workspace.ts';

/** Hears of each run: its import faults at once, then its end, unless a change overtakes it. */
export interface WatchListener {
  started(): void;
  /** It may be called twice in a run, the second time with more. */
  imports(findings: readonly Finding[]): void;
  done(checked: Checked): void;
  failed(error: UserError): void;
}

/** An editor saves in several steps, which this is long enough to take as one. */
const settleMs = 10;

/** Checks the workspace now and after every change. It ends only if the first run cannot start. */
export async function watchWorkspace(
  root: string,
  useCache: boolean,
  listener: WatchListener,
): Promise<never> {
  let changed = new Set<string>();
  let needsRules = false;
  let next = Promise.withResolvers<void>();
  let live: LiveWorkspace | undefined;
  const watcher = new FolderWatcher(root, (path) => {
    const effect = live?.effectOf(path) ?? 'edit';
    if (effect === 'none') return;
    needsRules ||= effect === 'reload';
    changed.add(path);
    next.resolve();
  });

  /** Watching starts before reading, so that no edit falls between the two. */
  async function refresh(): Promise<Workspace> {
    const paths = changed;
    changed = new Set();
    next = Promise.withResolvers();
    if (live && !needsRules) live.update(paths);
    else {
      needsRules = false;
      try {
        let rules = await loadRules(root);
        // A file may have come to a new folder before it was watched.
        while (watcher.follow(rules.layout.folders).length > 0) rules = await loadRules(root);
        if (live) {
          listener.imports(live.preview(paths, rules));
          live.update(paths, rules);
        } else live = new LiveWorkspace(rules, useCache ? new FactsCache(root) : undefined);
      } catch (error) {
        needsRules = true;
        for (const path of paths) changed.add(path);
        throw error;
      }
    }
    return live.current;
  }

  for (;;) {
    let inspector: Inspector | undefined;
    try {
      listener.started();
      const workspace = await refresh();
      const findings = checkImports(workspace);
      listener.imports(findings);
      inspector = new Inspector();
      const finishing = finishCheck(workspace, inspector, findings);
      const checked = await Promise.race([finishing, next.promise]);
      if (checked) listener.done(checked);
    } catch (error) {
      if (!live) watcher.follow([]);
      if (!live || !(error instanceof UserError || isMissingFile(error))) throw error;
      // A file that went during the run has its own event, which starts the next.
      if (error instanceof UserError) listener.failed(error);
    } finally {
      inspector?.close();
    }
    await next.promise;
    await sleep(settleMs);
  }
}

function isMissingFile(error: unknown): boolean {
  return error instanceof Error && 'code' in error && error.code === 'ENOENT';
}
