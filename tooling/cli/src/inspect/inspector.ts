import { availableParallelism } from 'node:os';
import { inspectApp, type Inspection } from './inspect-app.ts';

/** The processes that load a workspace's apps. Nothing that they find is kept for another run. */
export class Inspector {
  readonly #root: string;
  readonly #early = new Map<string, Inspection>();
  readonly #taken: Inspection[] = [];

  /** Loading takes longest, so the entries that are `likely` to be asked for start at once. */
  constructor(root: string, likely: readonly string[] = []) {
    this.#root = root;
    for (const entry of likely.slice(0, availableParallelism() - 1))
      this.#early.set(entry, inspectApp({ root, entry }));
  }

  inspect(entry: string): Inspection {
    const inspection = this.#early.get(entry) ?? inspectApp({ root: this.#root, entry });
    this.#early.delete(entry);
    this.#taken.push(inspection);
    return inspection;
  }

  /** Ends every process that still runs. */
  close(): void {
    for (const each of [...this.#early.values(), ...this.#taken]) each.cancel();
  }
}
