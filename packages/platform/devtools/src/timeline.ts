import type { AppDescription, LogEntry, LogSink } from '@mortise/core';
import { signal } from '@preact/signals-core';
import type { ReadonlySignal } from '@preact/signals-core';

export const kinds = ['intent', 'state', 'request', 'log'] as const;
type Kind = (typeof kinds)[number];

export interface Moment {
  readonly id: number;
  readonly kind: Kind;
  readonly module: string;
  readonly summary: string;
  readonly entry: LogEntry;
}

const limit = 500;

/** The latest log entries, read as a story. It is a sink, so it sees only what is redacted. */
export class Timeline implements LogSink {
  readonly level = 'debug';
  readonly #emitters: ReadonlyMap<unknown, string>;
  readonly #moments = signal<readonly Moment[]>([]);
  #nextId = 0;

  /** Newest first. */
  readonly moments: ReadonlySignal<readonly Moment[]> = this.#moments;

  constructor({ modules }: AppDescription) {
    this.#emitters = new Map(
      modules.flatMap(({ name, intents }) => intents.map((type) => [type, name])),
    );
  }

  write(entry: LogEntry): void {
    const module =
      this.#emitters.get(entry.fields['intent']) ?? text(entry.fields['module'] ?? 'app');
    const moment = { id: this.#nextId++, module, entry, ...interpret(entry) };
    // The app may log while it renders, when React allows no other component to change.
    queueMicrotask(() => (this.#moments.value = [moment, ...this.#moments.peek()].slice(0, limit)));
  }

  clear(): void {
    this.#moments.value = [];
  }
}

const text = (value: unknown): string =>
  typeof value === 'string' ? value : (JSON.stringify(value) ?? '');

function interpret({ message, fields }: LogEntry): Pick<Moment, 'kind' | 'summary'> {
  const { intent, route, trace, status, failure, method, path, ms } = fields;
  if (intent) return { kind: 'intent', summary: `${text(intent)} → ${text(route ?? 'disabled')}` };
  if (trace) return { kind: 'state', summary: `${message} ${text(status)}`.trim() };
  if (method && path) {
    return {
      kind: 'request',
      summary: `${text(method)} ${text(path)} → ${text(status ?? failure)} in ${text(ms)} ms`,
    };
  }
  return { kind: 'log', summary: message };
}
