import { availableParallelism } from 'node:os';
import { startInspection, type Inspection } from './inspect-app.ts';
import type { Question } from './protocol.ts';

/** The processes that load a workspace's apps. Nothing that they find is kept for another run. */
export class Inspector {
  readonly #all: Inspection[] = [];
  readonly #byEntry = new Map<string, Inspection>();
  #spare: Inspection | undefined;
  #isClosed = false;

  /** With `prepare`, one process starts at once, before it is known whether there is an app for it. */
  constructor({ prepare = false } = {}) {
    if (prepare) this.#spare = this.#launch();
  }

  /** Starts on the first apps. Settles once they have their question, and no longer need this thread. */
  async start(workspace: Omit<Question, 'entry'>): Promise<void> {
    const entries = workspace.layout.packages.flatMap(({ entry }) => entry ?? []);
    if (entries.length === 0) this.#spare?.cancel();
    const early = entries.slice(0, Math.max(1, availableParallelism() - 1));
    await Promise.all(early.map((entry) => this.#ask(workspace, entry)));
  }

  inspect(workspace: Omit<Question, 'entry'>, entry: string): Inspection {
    if (!this.#byEntry.has(entry)) void this.#ask(workspace, entry);
    const inspection = this.#byEntry.get(entry)!;
    this.#byEntry.delete(entry);
    return inspection;
  }

  /** Ends every process that still runs, and any that is asked for later. */
  close(): void {
    this.#isClosed = true;
    for (const each of this.#all) each.cancel();
  }

  #ask({ layout, resolving }: Omit<Question, 'entry'>, entry: string): Promise<unknown> {
    const inspection = this.#spare ?? this.#launch();
    this.#spare = undefined;
    this.#byEntry.set(entry, inspection);
    return inspection.ask({ layout, resolving, entry });
  }

  #launch(): Inspection {
    const inspection = startInspection();
    this.#all.push(inspection);
    if (this.#isClosed) inspection.cancel();
    return inspection;
  }
}
