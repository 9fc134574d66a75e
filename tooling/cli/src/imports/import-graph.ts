import type { Resolution } from '../resolve/resolver.ts';
import type { WrittenImport } from '../sources/facts.ts';

/** One way in which a file reaches a module. */
export interface Import extends Pick<Resolution, 'withoutSource'> {
  /** As it is written. For a pattern, the glob. */
  readonly specifier: string;
  readonly line: number;
  /** A `candidate` is one of the files that a template can name. */
  readonly kind: WrittenImport['kind'] | 'candidate';
  /** A path from the root, or the specifier again if it leads to no file. */
  readonly target: string;
  /** A `supplied` module is made up by a bundler, a framework or a runtime. */
  readonly way: Resolution['way'] | 'supplied' | 'uninstalled' | 'unresolved';
}

/** The imports of each source file, by its path. */
export type ImportGraph = ReadonlyMap<string, readonly Import[]>;

export const isTypeOnly = ({ kind }: Import): boolean => kind === 'type' || kind === 'directive';

/** Whether it leads to a file, which need not be one of the workspace's own. */
export const leadsToFile = ({ way }: Import): boolean =>
  ['relative', 'alias', 'subpath', 'name'].includes(way);
