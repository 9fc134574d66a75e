import { contribute, createApp, createMemorySink, defineModule, LogSinks } from '../index.ts';
import { uncaughtErrorsModule } from './index.ts';

export const sink = createMemorySink();
const logs = defineModule({ name: 'logs', contributes: [contribute(LogSinks, sink)] });
export const app = createApp({ modules: [uncaughtErrorsModule, logs] });

export function misbehave(): void {
  void Promise.reject(new Error('rejected'));
  setTimeout(() => {
    throw new Error('thrown');
  });
}
