import { contribute, defineModule, Preloaders } from '@mortise/core';
import { I18n, i18nModule, translations } from '@mortise/i18n';
import { messages } from './messages.ts';

/** A feature that imports this can translate, and has the shared words with its first screen. */
export const wordsModule = defineModule({
  name: 'words',
  imports: [i18nModule],
  exports: [I18n],
  contributes: [
    translations(messages),
    contribute(Preloaders, [I18n], (i18n) => () => i18n.load(messages)),
  ],
});
