import { collection } from '../container/collection.ts';
import type { LogFields } from './logger.ts';

/** From the least to the most severe. */
export const logLevels = ['debug', 'info', 'warn', 'error'] as const;
export type LogLevel = (typeof logLevels)[number];

/** What a sink is given. It is redacted, and plain enough for `JSON.stringify`. */
export interface LogEntry {
  /** For an analytics event, the message is its name and the level is `info`. */
  readonly kind: 'log' | 'event';
  readonly level: LogLevel;
  readonly message: string;
  /** Milliseconds since 1970. */
  readonly time: number;
  readonly fields: LogFields;
}

export interface LogSinkOptions {
  /** The lowest level that it takes. The default is `debug`. */
  readonly level?: LogLevel | undefined;
  /** Holds back `start` and every entry until `Consent` is granted. */
  readonly needsConsent?: boolean | undefined;
}

/** A destination for entries. What it throws never reaches the code that logged. */
export interface LogSink extends LogSinkOptions {
  /** Runs once. Entries wait in a bounded buffer until it ends. */
  start?(): unknown;
  write(entry: LogEntry): unknown;
  /** Sends what it holds. It is awaited when the app stops. */
  flush?(): unknown;
  /** Forgets the unsent entries that match, because consent was withdrawn. */
  discard?(matches: (entry: LogEntry) => boolean): void;
}

/** The app's sinks. While there are none, warnings and errors go to the console. */
export const LogSinks = /* @__PURE__ */ (() => collection('LogSinks').of<LogSink>())();
