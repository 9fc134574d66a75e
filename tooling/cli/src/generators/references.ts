import { posix } from 'node:path';
import { lineFinder } from '../sources/line-finder.ts';
import { isComponentFile } from '../sources/script-blocks.ts';
import { isInside, isLibraryFile, packageNameOf } from '../workspace/paths.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { isCode, Source, type Written } from './edits/source.ts';
import type { Project } from './project.ts';

/** A place where a file names a package or another file. */
export interface Reference extends Written {
  readonly file: string;
  /** `file:line` */
  readonly place: string;
}

// Styles, pages and settings are only searched, so quoted text is enough.
const quoted = /["'(]((?:\.\.?\/|[@~#$]*\/?\w)[^"'()\s]*)(?=["')])/g;

/** Whether a generator can rewrite the references in this kind of file. */
export const hasImports = (file: string): boolean => isCode(file) || isComponentFile(file);

export function referencesIn(file: string, text: string): Reference[] {
  const found = isCode(file)
    ? new Source(file, text).specifiers
    : [...text.matchAll(quoted)].map(({ 1: value = '', index: start }) => ({
        value,
        start,
        end: start + value.length + 2,
      }));
  const lineAt = lineFinder(text);
  return found.map((each) => ({ ...each, file, place: `${file}:${lineAt(each.start)}` }));
}

/** Where a relative path or an alias leads, from the root. A package's name leads to no path. */
export function targetOf(
  project: Project,
  { file, value }: Pick<Reference, 'file' | 'value'>,
): string | undefined {
  if (value.startsWith('.')) return posix.join(posix.dirname(file), value);
  if (project.named(packageNameOf(value))) return undefined;
  const { way, path } = project.resolver.resolve(file, value) ?? {};
  return (way === 'alias' || way === 'subpath') && !isLibraryFile(path!) ? path : undefined;
}

export function leadsTo(
  project: Project,
  reference: Pick<Reference, 'file' | 'value'>,
  { name, folder }: WorkspacePackage,
): boolean {
  const target = targetOf(project, reference);
  return target ? isInside(target, folder) : packageNameOf(reference.value) === name;
}

/** A heading, a list under it and advice, as the message of an error. */
export function listed(heading: string, lines: Iterable<string>, advice: string): string {
  return [heading, ...[...new Set(lines)].map((line) => `  ${line}`), advice].join('\n');
}
