import { defineModule } from '../container/module.ts';
import type { Module } from '../container/module.ts';
import { coreModule } from '../core-module.ts';
import { FlushLogs } from '../logging/flush-logs.ts';
import { Logger } from '../logging/logger.ts';

/** Logs an uncaught error or rejection, flushes the sinks, and exits with 1 as Node would. */
export const uncaughtErrorsModule: Module<never, never> = /* @__PURE__ */ defineModule({
  name: 'uncaught-errors',
  imports: [coreModule],
  onStart({ get, signal }) {
    const logger = get(Logger);
    const flush = get(FlushLogs);
    // Node raises a rejection that nobody handles as an uncaught exception.
    const crash: NodeJS.UncaughtExceptionListener = (error, origin) => {
      const message = origin === 'unhandledRejection' ? 'Unhandled rejection' : 'Uncaught error';
      logger.error(message, { error });
      void flush().then(() => process.exit(1));
    };
    process.on('uncaughtException', crash);
    signal.addEventListener('abort', () => process.off('uncaughtException', crash));
  },
});
