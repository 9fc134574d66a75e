import { readNotes, type Note } from '../probe/note.ts';

/** What came of running one app. */
export class Findings {
  /** Wiring failures. */
  readonly failures = new Set<string>();
  /** Steps of the tour that could not be done, although nothing failed. */
  readonly lost = new Set<string>();
  readonly declared = new Set<string>();
  readonly reached = new Set<string>();

  /** Takes the probe's notes from what an app has printed. */
  read(output: string): void {
    const sets: Partial<Record<Note['kind'], Set<string>>> = {
      failure: this.failures,
      declared: this.declared,
      reached: this.reached,
    };
    for (const { kind, text } of readNotes(output)) sets[kind]?.add(text);
  }

  /** With nothing deleted, a tour must do every step, and reach every route, intent and fill. */
  shortcomings(outOfReach: readonly string[] = []): string[] {
    const missed = [...this.declared].filter(
      (it) => !this.reached.has(it) && !outOfReach.includes(it),
    );
    return [...this.failures, ...this.lost, ...missed.map((it) => `No step reaches the ${it}.`)];
  }
}
