import { createApp } from '@mortise/core';
import { I18n, Translations } from '@mortise/i18n';
import { checkTranslations } from '@mortise/i18n/check';
import { expect, it } from 'vitest';
import * as composition from './composition.ts';

it('is wired, and translated into all of its languages', async () => {
  const app = createApp(composition);
  const { languages } = app.get(I18n);
  expect(languages).toEqual(['en', 'de', 'ar']);
  expect(await checkTranslations(app.get(Translations), languages)).toEqual([]);
});
