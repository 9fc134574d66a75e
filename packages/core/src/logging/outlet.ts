import type { ConsentState } from './consent.ts';
import { logLevels } from './log-sink.ts';
import type { LogEntry, LogSink } from './log-sink.ts';
import { redact } from './redact.ts';

const bufferSize = 500;

/** The way to one sink. It holds entries until the sink exists, has started and has consent. */
export class Outlet {
  #sink: LogSink | undefined;
  #phase: 'idle' | 'starting' | 'open' | 'failed' = 'idle';
  #starting: Promise<void> | undefined;
  #consent: ConsentState = 'unknown';
  #buffer: LogEntry[] = [];
  #writing = false;
  #complained = false;

  get connected(): boolean {
    return this.#sink !== undefined || this.#phase === 'failed';
  }

  connect(build: () => LogSink): void {
    try {
      this.#sink = build();
      this.#advance();
    } catch (error) {
      this.#fail(error);
    }
  }

  setConsent(consent: ConsentState): void {
    this.#consent = consent;
    if (consent !== 'granted') {
      void this.#attempt(() => this.#sink?.discard?.((entry) => this.#needsConsent(entry)));
    }
    this.#advance();
  }

  takes({ level }: Pick<LogEntry, 'level'>): boolean {
    const lowest = this.#sink?.level ?? 'debug';
    return this.#phase !== 'failed' && logLevels.indexOf(level) >= logLevels.indexOf(lowest);
  }

  write(entry: LogEntry): void {
    // A sink that logs while it writes would otherwise feed itself without end.
    if (this.#writing || !this.takes(entry)) return;
    const barred = this.#needsConsent(entry) && this.#consent !== 'granted';
    if (barred && this.#consent === 'refused') return;
    if (barred || this.#phase !== 'open') {
      if (this.#buffer.push(entry) > bufferSize) this.#buffer.shift();
      return;
    }
    this.#writing = true;
    void this.#attempt(() => this.#sink?.write(entry));
    this.#writing = false;
  }

  async flush(): Promise<void> {
    await this.#starting;
    if (this.#phase === 'open') await this.#attempt(() => this.#sink?.flush?.());
  }

  #needsConsent(entry: LogEntry): boolean {
    return entry.kind === 'event' || this.#sink?.needsConsent === true;
  }

  #advance(): void {
    const sink = this.#sink;
    if (sink && this.#phase === 'idle' && (!sink.needsConsent || this.#consent === 'granted')) {
      this.#phase = sink.start ? 'starting' : 'open';
      if (sink.start) this.#starting = this.#start(sink);
    }
    for (const entry of this.#buffer.splice(0)) this.write(entry);
  }

  async #start(sink: LogSink): Promise<void> {
    try {
      await sink.start?.();
      this.#phase = 'open';
      this.#advance();
    } catch (error) {
      this.#fail(error);
    }
  }

  async #attempt(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.#complain(error);
    }
  }

  #fail(error: unknown): void {
    this.#phase = 'failed';
    this.#buffer = [];
    this.#complain(error);
  }

  #complain(error: unknown): void {
    if (this.#complained) return;
    this.#complained = true;
    console.error('A log sink failed. Its later failures are not reported.', redact(error));
  }
}
