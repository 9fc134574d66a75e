import type { LogEntry, LogSink, LogSinkOptions } from './log-sink.ts';

export interface MemorySink extends LogSink {
  /** Oldest first. */
  readonly entries: readonly LogEntry[];
  clear(): void;
}

/** Keeps the latest entries, 1,000 unless `limit` says otherwise. For tests and devtools. */
export function createMemorySink(
  options: LogSinkOptions & { readonly limit?: number } = {},
): MemorySink {
  const { limit = 1000, ...rest } = options;
  const entries: LogEntry[] = [];
  return {
    ...rest,
    entries,
    write(entry) {
      if (entries.push(entry) > limit) entries.shift();
    },
    clear: () => void entries.splice(0),
  };
}
