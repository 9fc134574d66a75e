import { posix } from 'node:path';
import { packageNameOf } from '../workspace/paths.ts';
import { lineFinder } from '../sources/line-finder.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { isCode, Source, type Written } from './edits/source.ts';
import { isInside } from './project.ts';

/** A place where a file names a package or another file. */
export interface Reference extends Written {
  readonly file: string;
  /** `file:line` */
  readonly place: string;
}

// Styles, pages and settings are only searched, never edited, so quoted text is enough.
const quoted = /(?<=["'(])(?:\.\.?\/|@?\w)[^"'()\s]*(?=["')])/g;

export function referencesIn(file: string, text: string): Reference[] {
  const found = isCode(file)
    ? new Source(file, text).specifiers
    : [...text.matchAll(quoted)].map(({ 0: value, index: start }) => ({
        value,
        start,
        end: start + value.length,
      }));
  const lineAt = lineFinder(text);
  return found.map((each) => ({ ...each, file, place: `${file}:${lineAt(each.start)}` }));
}

/** Where a relative specifier leads, from the root of the workspace. */
export function targetOf({ file, value }: Pick<Reference, 'file' | 'value'>): string | undefined {
  return value.startsWith('.') ? posix.join(posix.dirname(file), value) : undefined;
}

export function leadsTo(
  reference: Pick<Reference, 'file' | 'value'>,
  { name, folder }: WorkspacePackage,
): boolean {
  const target = targetOf(reference);
  return target ? isInside(target, folder) : packageNameOf(reference.value) === name;
}

/** A heading, a list under it and advice, as the message of an error. */
export function listed(heading: string, lines: Iterable<string>, advice: string): string {
  return [heading, ...[...new Set(lines)].map((line) => `  ${line}`), advice].join('\n');
}
