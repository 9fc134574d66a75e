import { contribute, createConsoleSink, defineModule, LogSinks } from '@mortise/core';
import { uncaughtErrorsModule } from '@mortise/core/node';
import { ShopConfig } from '../config.ts';

export const loggingModule = defineModule({
  name: 'logging',
  imports: [uncaughtErrorsModule],
  requires: [ShopConfig],
  contributes: [
    contribute(LogSinks, [ShopConfig], ({ logLevel }) => createConsoleSink({ level: logLevel })),
  ],
});
