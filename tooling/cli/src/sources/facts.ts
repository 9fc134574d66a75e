import type { Code } from './terms.ts';

/** One module, named in full. */
export interface WrittenImport {
  readonly specifier: string;
  readonly line: number;
  /**
   * A `type` import is gone at run time, as is a `directive` (`/// <reference>`). A `mention` names
   * a file and does not load it, as `vi.mock` and `new URL` do.
   */
  readonly kind: 'value' | 'type' | 'directive' | 'mention';
  /** Written as `import { type A }`, which some compiler settings keep at run time. */
  readonly isInline?: true;
}

/** Many files, named at once: by `import.meta.glob`, or by a template with `*` for each hole. */
export interface ImportPattern {
  /** The call, as it is written. */
  readonly text: string;
  readonly line: number;
  readonly kind: 'glob' | 'template';
  /** One that starts with `!` takes files out. */
  readonly globs: readonly string[];
}

/** What the check needs to know of one source file. It depends on nothing but its path and text. */
export interface Facts {
  /** Why the file cannot be trusted to have been read. */
  unreadable?: { readonly line: number; readonly reason: string };
  readonly imports: WrittenImport[];
  readonly patterns: ImportPattern[];
  /** The imports whose path is not known at all. */
  readonly computedImports: { text: string; line: number }[];
  /** The name in each `declare module`. */
  readonly declaredModules: string[];
  /** The lines whose warnings a `mortise-ignore` comment silences. */
  readonly silenced: number[];
  /** Read only where an app's wiring may need it, and never from a Vue, Svelte or Astro file. */
  code?: Code;
}

export function emptyFacts(): Facts {
  return {
    imports: [],
    patterns: [],
    computedImports: [],
    declaredModules: [],
    silenced: [],
  };
}

/** Whether a file has a say in which of the other files' imports resolve. */
export function declaresModules(file: string, facts: Facts): boolean {
  return (
    file.endsWith('.d.ts') ||
    facts.declaredModules.length > 0 ||
    facts.imports.some(({ kind }) => kind === 'directive')
  );
}
