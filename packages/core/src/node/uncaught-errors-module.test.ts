import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { createApp } from '../index.ts';
import { uncaughtErrorsModule } from './index.ts';

it.each([
  ['Uncaught error', 'setImmediate(() => { throw new Error("boom"); })'],
  ['Unhandled rejection', 'Promise.reject(new Error("boom"))'],
])('logs "%s", flushes and exits with 1', (message, crash) => {
  const script = `
    import { contribute, createApp, createMemorySink, defineModule, LogSinks } from '../index.ts';
    import { uncaughtErrorsModule } from './index.ts';
    const sink = { ...createMemorySink(), flush: () => console.log(JSON.stringify(sink.entries)) };
    const logs = defineModule({ name: 'logs', contributes: [contribute(LogSinks, sink)] });
    await createApp({ modules: [uncaughtErrorsModule, logs] }).start();
    ${crash};`;
  const options = { cwd: import.meta.dirname, encoding: 'utf8' };
  const { status, stdout } = spawnSync(
    process.execPath,
    ['--input-type=module', '-e', script],
    options,
  );
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject([{ message, fields: { error: { message: 'boom' } } }]);
});

it('stops listening with the app', async () => {
  const before = process.listenerCount('uncaughtException');
  const app = createApp({ modules: [uncaughtErrorsModule] });
  await app.start();
  await app.stop();
  expect(process.listenerCount('uncaughtException')).toBe(before);
});
