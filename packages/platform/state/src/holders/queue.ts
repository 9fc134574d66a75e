/**
 * What happens to new work while earlier work is running. `sequential`: it waits. `concurrent`: it
 * runs too. `droppable`: it is refused. `restartable`: it runs, and the earlier work is aborted.
 */
export type Policy = 'sequential' | 'concurrent' | 'droppable' | 'restartable';

/** It neither throws nor rejects. Returning no promise means that it is finished. */
type Job = (signal: AbortSignal) => Promise<void> | undefined;

/** Starts jobs by a policy: at once where it can, so that a synchronous handler is synchronous. */
export class Queue {
  readonly #policy: Policy;
  readonly #life: AbortSignal;
  readonly #waiting: Job[] = [];
  #latest: AbortController | undefined;
  #isBusy = false;

  constructor(policy: Policy, life: AbortSignal) {
    this.#policy = policy;
    this.#life = life;
    life.addEventListener('abort', () => this.#latest?.abort());
  }

  /** Returns false if the job is dropped. */
  add(job: Job): boolean {
    if (this.#policy === 'concurrent') {
      void job(this.#life);
    } else if (this.#policy === 'restartable') {
      this.#latest?.abort();
      this.#latest = new AbortController();
      void job(this.#latest.signal);
    } else {
      if (this.#isBusy && this.#policy === 'droppable') return false;
      this.#waiting.push(job);
      if (!this.#isBusy) void this.#drain();
    }
    return true;
  }

  async #drain(): Promise<void> {
    this.#isBusy = true;
    for (let job; !this.#life.aborted && (job = this.#waiting.shift());) {
      const running = job(this.#life);
      if (running) await running;
    }
    this.#isBusy = false;
  }
}
