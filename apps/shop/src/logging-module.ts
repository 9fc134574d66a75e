import { contribute, createConsoleSink, defineModule, LogSinks } from '@mortise/core';
import { uncaughtErrorsModule } from '@mortise/core/browser';

/** Funnel events are logged at `info`, once the visitor has agreed to them. */
export const loggingModule = defineModule({
  name: 'logging',
  imports: [uncaughtErrorsModule],
  contributes: [contribute(LogSinks, createConsoleSink({ level: 'info' }))],
});
