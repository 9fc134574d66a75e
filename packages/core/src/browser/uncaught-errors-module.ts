import { defineModule } from '../container/module.ts';
import type { Module } from '../container/module.ts';
import { coreModule } from '../core-module.ts';
import { FlushLogs } from '../logging/flush-logs.ts';
import { Logger } from '../logging/logger.ts';

/** Logs uncaught errors and rejections, and flushes the sinks whenever the page is hidden. */
export const uncaughtErrorsModule: Module<never, never> = /* @__PURE__ */ defineModule({
  name: 'uncaught-errors',
  imports: [coreModule],
  onStart({ get, signal }) {
    const logger = get(Logger);
    const flush = get(FlushLogs);
    const onError = ({ error, message }: ErrorEvent): void =>
      // A script from another origin gives only a message.
      logger.error('Uncaught error', { error: error ?? message });
    const onRejection = ({ reason }: PromiseRejectionEvent): void =>
      logger.error('Unhandled rejection', { error: reason });
    const onVisibilityChange = (): void => {
      if (document.hidden) void flush();
    };
    window.addEventListener('error', onError, { signal });
    window.addEventListener('unhandledrejection', onRejection, { signal });
    document.addEventListener('visibilitychange', onVisibilityChange, { signal });
  },
});
