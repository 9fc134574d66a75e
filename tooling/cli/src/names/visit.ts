import { isKind, type Imported } from '../sources/terms.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { termOf, type Cursor, type Origin } from './cursor.ts';
import type { Setting } from './needs.ts';

/** How the walk has come to an expression. */
export interface Visit {
  /** Where a hook that is called now runs. */
  readonly here: Setting;
  /** Where a component that is named now is rendered. It differs among a boundary's children. */
  readonly below: Setting;
  /** What is done with the value. One that is passed on may be used in any way, or never. */
  readonly use: 'call' | 'render' | 'pass';
  readonly isCertain: boolean;
  /** The package or folder of the module whose code this is. */
  readonly home: WorkspacePackage | undefined;
  /** The last place on the way that belongs to the module or the app, and what is called there. */
  readonly site: {
    readonly file: string;
    readonly line: number;
    readonly callee?: Cursor | undefined;
  };
  /** The declaration whose value is being made. */
  readonly holder?: Origin | undefined;
}

/** The same visit, for another use of a value. */
export function usedFor(visit: Visit, use: Visit['use'], isCertain = visit.isCertain): Visit {
  if (use === visit.use && isCertain === visit.isCertain) return visit;
  const { here, below, home, site, holder } = visit;
  return { here, below, use, isCertain, home, site, holder };
}

export const passing = (visit: Visit): Visit => usedFor(visit, 'pass');
export const uncertain = (visit: Visit): Visit => usedFor(visit, visit.use, false);

/** Whether the team that owns the code being visited would look for a fault in this file. */
export function isAtHome(
  {
    frame: {
      file: { owner },
    },
  }: Cursor,
  { home }: Visit,
): boolean {
  return (
    owner !== undefined && (owner === home || owner.role === 'feature' || owner.role === 'app')
  );
}

export function atLine(cursor: Cursor, visit: Visit, line: number, callee?: Cursor): Visit {
  if (line === 0 || !isAtHome(cursor, visit)) return visit;
  const { here, below, use, isCertain, home, holder } = visit;
  const site = { file: cursor.frame.file.path, line, callee };
  return { here, below, use, isCertain, home, site, holder };
}

/** The import behind a name. */
export function importOf({ term, frame }: Cursor): Imported | undefined {
  const bound = typeof term === 'number' ? frame.file.code.bindings[term] : undefined;
  return isKind(bound, 'import') ? bound : undefined;
}

/** The name that an expression is written as, or imported by. */
export function writtenName(cursor: Cursor): string | undefined {
  const { term, frame, path } = cursor;
  if (typeof term !== 'number') return path.at(-1) ?? termOf(cursor, 'member')?.name;
  const imported = importOf(cursor)?.name;
  return (
    path.at(-1) ?? (imported === 'default' ? undefined : imported) ?? frame.file.code.names[term]
  );
}
