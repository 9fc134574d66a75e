import { createApp, singleton } from '@mortise/core';
import { expect, test } from 'vitest';
import { Appearance, designSystemModule, Toasts } from './index.ts';
import { baseTheme, defineTheme } from './theme/index.ts';

test('the module starts with no browser, in the base theme and system mode', async () => {
  const app = createApp({ modules: [designSystemModule] });
  await app.start();
  expect(app.get(Appearance).theme.value).toBe(baseTheme);
  expect(app.get(Appearance).mode.value).toBe('system');
  expect(app.get(Toasts).queue.value).toEqual([]);
  await app.stop();
});

test('an app brings its own theme through an override', async () => {
  const theme = defineTheme({ button: { radius: '0' } });
  const overrides = [singleton(Appearance, [], () => new Appearance(theme))];
  const app = createApp({ modules: [designSystemModule], overrides });
  await app.start();
  expect(app.get(Appearance).theme.value).toBe(theme);
  await app.stop();
});
