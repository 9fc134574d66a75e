import type { Analytics } from './analytics.ts';
import { LogHub } from './log-hub.ts';
import type { LogHubOptions } from './log-hub.ts';
import type { LogSink } from './log-sink.ts';
import type { Logger } from './logger.ts';

export interface LoggerOptions extends LogHubOptions {
  readonly sinks: readonly LogSink[];
}

/**
 * Builds a logger without an app. Await `flush` before the process ends.
 *
 * @example
 * const logger = createLogger({ sinks: [createConsoleSink()] });
 */
export function createLogger(
  options: LoggerOptions,
): Logger & Analytics & { flush(): Promise<void> } {
  const hub = new LogHub(options.sinks, options);
  return { ...hub.logger, ...hub.analytics, flush: () => hub.flush() };
}
