/** An import on a cycle. `subject` is its specifier. */
export interface CycleStep {
  readonly file: string;
  readonly subject: string;
  readonly target: string;
  readonly isTypeOnly: boolean;
}

/** One fault, at the place where it can be mended. */
export interface Finding {
  readonly code: string;
  /** A warning is printed, and does not fail the check. */
  readonly severity: 'error' | 'warning';
  /** Relative to the workspace root, with forward slashes. */
  readonly file: string;
  readonly line: number;
  readonly message: string;
  readonly fix: string;
  /** What tells it from other faults of this code in this file. It holds no line number. */
  readonly subject: string;
  /** For a fault in an app's wiring: the apps that have it. */
  readonly apps?: readonly string[];
  /** The module at fault. */
  readonly module?: string | undefined;
  /** For a file cycle: every import on it. A baseline may name the cycle by any of them. */
  readonly cycle?: readonly CycleStep[];
  /** The imports at fault, between packages. */
  readonly hops?: readonly { readonly from: string; readonly to: string }[];
}

/** By file and line. */
export function inOrder(findings: readonly Finding[]): Finding[] {
  const { compare } = new Intl.Collator('en');
  return findings.toSorted(
    (a, b) => compare(a.file, b.file) || a.line - b.line || compare(a.code, b.code),
  );
}
