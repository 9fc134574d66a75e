import { untracked } from '@preact/signals-core';
import { settleWithin } from '../settle-within.ts';
import type { Analytics } from './analytics.ts';
import type { Consent } from './consent.ts';
import type { LogEntry, LogLevel, LogSink } from './log-sink.ts';
import type { LogFields, Logger } from './logger.ts';
import { Outlet } from './outlet.ts';
import { redact } from './redact.ts';

const flushTimeoutMs = 5000;

export interface LogHubOptions {
  /** Without one, consent stays unknown. */
  readonly consent?: Consent | undefined;
  /** Field names to hide, beside the usual ones. */
  readonly redactedKeys?: readonly string[] | undefined;
}

/** Redacts each entry once, and hands it to every sink's outlet. */
export class LogHub {
  readonly logger: Logger = this.#child([]);
  readonly analytics: Analytics = {
    track: (name, fields) => this.#write('event', 'info', name, [fields]),
  };
  readonly #outlets: ReadonlyMap<Outlet, LogSink | (() => LogSink)>;
  readonly #keys: readonly string[] | undefined;
  readonly #unsubscribe: (() => void) | undefined;

  /** A sink given as a function is built by `connect`, and gets the earlier entries then. */
  constructor(sinks: readonly (LogSink | (() => LogSink))[], options: LogHubOptions) {
    this.#keys = options.redactedKeys;
    this.#outlets = new Map(sinks.map((sink) => [new Outlet(), sink]));
    for (const [outlet, sink] of this.#outlets) {
      if (typeof sink !== 'function') outlet.connect(() => sink);
    }
    this.#unsubscribe = options.consent?.state.subscribe((state) => {
      for (const outlet of this.#outlets.keys()) outlet.setConsent(state);
    });
  }

  connect(): void {
    for (const [outlet, sink] of this.#outlets) {
      if (typeof sink === 'function' && !outlet.connected) outlet.connect(sink);
    }
  }

  async flush(): Promise<void> {
    const flushes = [...this.#outlets.keys()].map((outlet) => outlet.flush());
    await settleWithin(Promise.all(flushes), flushTimeoutMs);
  }

  async close(): Promise<void> {
    await this.flush();
    this.#unsubscribe?.();
  }

  #child(inherited: readonly LogFields[]): Logger {
    const at = (level: LogLevel) => (message: string, fields?: LogFields) =>
      this.#write('log', level, message, [...inherited, fields]);
    return {
      debug: at('debug'),
      info: at('info'),
      warn: at('warn'),
      error: at('error'),
      child: (fields) => this.#child([...inherited, fields]),
    };
  }

  #write(kind: LogEntry['kind'], level: LogLevel, text: string, layers: readonly unknown[]): void {
    const outlets = [...this.#outlets.keys()].filter((outlet) => outlet.takes({ level }));
    if (outlets.length === 0) return;
    // Logging a signal from an effect must not subscribe the effect to it.
    untracked(() => {
      const clean = (value: unknown): unknown => redact(value, { keys: this.#keys });
      const copies = layers.map(clean).filter((copy) => typeof copy === 'object');
      const fields: LogFields = Object.fromEntries(
        copies.flatMap((copy) => Object.entries(copy ?? {})),
      );
      const copy = clean(text);
      const message = typeof copy === 'string' ? copy : (JSON.stringify(copy) ?? '');
      const entry = { kind, level, message, time: Date.now(), fields };
      for (const outlet of outlets) outlet.write(entry);
    });
  }
}
