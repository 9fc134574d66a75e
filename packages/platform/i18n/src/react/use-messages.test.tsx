import { coreModule, createApp, defineModule, Preloaders, singleton } from '@mortise/core';
import { AppProvider, ModuleBoundary } from '@mortise/react';
import { act, cleanup, render, screen } from '@testing-library/react';
import { Suspense } from 'react';
import { afterEach, expect, it, vi } from 'vitest';
import { defineMessages, I18n, I18nConfig, i18nModule, translations } from '../index.ts';
import { translated } from './index.ts';

afterEach(cleanup);

function appWith(messages) {
  const module = defineModule({
    name: 'm',
    imports: [i18nModule],
    contributes: [translations(messages)],
  });
  const overrides = [singleton(I18nConfig, [], () => ({ languages: ['en', 'ar'] }))];
  return { module, app: createApp({ modules: [coreModule, module], overrides }) };
}

async function show(messages) {
  const { app, module } = appWith(messages);
  const Hello = translated(messages, 'hi');
  const ui = (
    <AppProvider app={app}>
      <ModuleBoundary module={module} failed={() => 'Failed'}>
        <Suspense>
          <p>
            <Hello />
          </p>
        </Suspense>
      </ModuleBoundary>
    </AppProvider>
  );
  await app.start();
  await act(async () => render(ui, { onCaughtError: () => {} }));
  return app;
}

it('switches language without remounting, and sets `lang` and `dir`', async () => {
  const app = await show(
    defineMessages('m', async () => ({ default: { hi: 'Hello' } }), { ar: { hi: 'مرحبا' } }),
  );
  const paragraph = await screen.findByText('Hello');
  await act(() => app.get(I18n).setLanguage('ar'));
  expect(screen.getByText('مرحبا')).toBe(paragraph);
  expect([document.documentElement.lang, document.dir]).toEqual(['ar', 'rtl']);
});

it('reports messages that cannot be loaded, without asking again and again', async () => {
  const source = vi.fn(() => Promise.reject(new Error('offline')));
  await show(defineMessages('m', source));
  await screen.findByText('Failed');
  expect(source).toHaveBeenCalledOnce();
});

it("preloads a module's messages, and no others", async () => {
  const messages = defineMessages('m', { hi: 'Hello' });
  const { app, module } = appWith(messages);
  const [preload] = app.get(Preloaders);
  await preload(coreModule);
  expect(app.get(I18n).loaded(messages)).toBeUndefined();
  await preload(module);
  expect(app.get(I18n).loaded(messages)('hi')).toBe('Hello');
});
