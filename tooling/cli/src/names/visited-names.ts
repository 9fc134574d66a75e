import type { SourceFile } from './source-files.ts';

interface Name {
  /** The ways in which it has been visited. */
  readonly ways: Set<string>;
  /** While it is not settled, its place among the open names. */
  position: number | undefined;
  /** True once it is known to lead to no use of the kit. */
  isQuiet: boolean;
}

/**
 * Keeps each top-level name from being visited twice in one way. Most code never touches the kit, and
 * a name that proves to be such code is not visited again at all, whichever screen uses it.
 */
export class VisitedNames {
  /** How many visits are under way, one inside the other. */
  depth = 0;
  readonly #byFile = new Map<SourceFile, Map<string, Name>>();
  /** The names that are being visited, and those that wait for a cycle through one of these to close. */
  readonly #open: Name[] = [];
  /** The earliest open name that the current visit has led back to. */
  #earliest = Infinity;
  #uses = 0;

  /** Notes that the code being visited uses the kit. */
  noteUse(): void {
    this.#uses++;
  }

  visitOnce(file: SourceFile, id: string, way: string, visit: () => void): void {
    const names = this.#byFile.get(file) ?? new Map<string, Name>();
    const name = names.get(id) ?? { ways: new Set(), position: undefined, isQuiet: false };
    if (name.isQuiet) return;
    if (name.ways.has(way)) {
      if (name.position === undefined) this.#uses++;
      else this.#earliest = Math.min(this.#earliest, name.position);
      return;
    }
    this.#byFile.set(file, names.set(id, name));
    name.ways.add(way);

    const [earliest, uses, position] = [this.#earliest, this.#uses, this.#open.length];
    // A name that is open already has more to it than this visit will show.
    this.#earliest = name.position ?? Infinity;
    name.position ??= position;
    this.#open.push(name);
    this.depth++;
    visit();
    this.depth--;
    if (this.#earliest >= position) {
      for (const each of this.#open.splice(position)) {
        each.position = undefined;
        each.isQuiet = uses === this.#uses;
      }
      this.#earliest = earliest;
    } else this.#earliest = Math.min(earliest, this.#earliest);
  }
}
