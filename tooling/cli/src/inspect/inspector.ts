import { availableParallelism } from 'node:os';
import { inspectApp, type Inspection } from './inspect-app.ts';
import type { Question } from './protocol.ts';

/** The processes that load a workspace's apps. Nothing that they find is kept for another run. */
export class Inspector {
  /** Settles once the first processes have their question, and no longer need this thread. */
  readonly started: Promise<unknown>;
  readonly #workspace: Omit<Question, 'entry'>;
  readonly #early = new Map<string, Inspection>();
  readonly #taken: Inspection[] = [];
  #isClosed = false;

  /** Loading takes longest, so the first apps start at once. */
  constructor({ layout, resolving }: Omit<Question, 'entry'>) {
    this.#workspace = { layout, resolving };
    const entries = layout.packages.flatMap(({ entry }) => entry ?? []);
    for (const entry of entries.slice(0, Math.max(1, availableParallelism() - 1)))
      this.#early.set(entry, inspectApp({ ...this.#workspace, entry }));
    this.started = Promise.all([...this.#early.values()].map(({ asked }) => asked));
  }

  inspect(entry: string): Inspection {
    const inspection = this.#early.get(entry) ?? inspectApp({ ...this.#workspace, entry });
    this.#early.delete(entry);
    this.#taken.push(inspection);
    if (this.#isClosed) inspection.cancel();
    return inspection;
  }

  /** Ends every process that still runs, and any that is asked for later. */
  close(): void {
    this.#isClosed = true;
    for (const each of [...this.#early.values(), ...this.#taken]) each.cancel();
  }
}
