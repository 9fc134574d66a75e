import {
  AppStorage,
  contribute,
  defineModule,
  Logger,
  optional,
  Preloaders,
  singleton,
  token,
} from '@mortise/core';
import type { Module } from '@mortise/core';
import { I18n } from './i18n.ts';
import type { I18nOptions } from './i18n.ts';
import { Translations } from './messages.ts';

/** The port through which an app names its languages. Without it, the app is in English. */
export const I18nConfig = /* @__PURE__ */ token('I18nConfig').of<I18nOptions>();

/** Exports `I18n`. It remembers the language if the app has `AppStorage`, and sets `lang` and `dir`. */
export const i18nModule: Module<typeof I18n, never> = defineModule({
  name: 'i18n',
  providers: [
    singleton(
      I18n,
      [optional(I18nConfig), optional(AppStorage), optional(Logger)],
      (options, storage, logger) => new I18n(options ?? { languages: ['en'] }, storage, logger),
    ),
  ],
  exports: [I18n],
  contributes: [
    contribute(
      Preloaders,
      [I18n, Translations.entries],
      (i18n, entries) => (module) =>
        Promise.all(
          entries
            .filter((entry) => entry.module === module)
            .map(({ subject }) => i18n.load(subject)),
        ),
    ),
  ],
  async onStart({ get, signal }) {
    const i18n = get(I18n);
    await i18n.restore();
    if (!('document' in globalThis)) return;
    const stop = i18n.locale.subscribe(({ language, direction }) => {
      Object.assign(document.documentElement, { lang: language, dir: direction });
    });
    signal.addEventListener('abort', stop);
  },
});
