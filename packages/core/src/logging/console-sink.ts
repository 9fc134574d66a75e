import type { LogEntry, LogSink, LogSinkOptions } from './log-sink.ts';

export interface ConsoleSinkOptions extends LogSinkOptions {
  /** `text` is for people, and the default. `json` is one line for each entry. */
  readonly format?: 'text' | 'json';
}

/** Writes with the console method of each entry's level. */
export function createConsoleSink({ format, ...options }: ConsoleSinkOptions = {}): LogSink {
  return {
    ...options,
    write(entry) {
      if (format === 'json') console[entry.level](JSON.stringify(entry));
      else console[entry.level](...asText(entry));
    },
  };
}

function asText({ level, message, time, fields }: LogEntry): unknown[] {
  // Escaped, so that a message can neither forge a second entry nor steer the terminal.
  const safe = message.replace(/\p{Cc}/gu, (char) => JSON.stringify(char).slice(1, -1));
  const line = `${new Date(time).toISOString()} ${level.toUpperCase()} ${safe}`;
  // The fixed format keeps a `%` in the message as text; `%o` shows nested causes.
  if (Object.keys(fields).length === 0) return ['%s', line];
  return ['error' in fields ? '%s %o' : '%s', line, fields];
}
