import * as fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, it } from 'vitest';
import { createLocale } from './locale.ts';
import { createTranslator } from './translator.ts';

it('gives what ICU gives for a message with no placeholders, parsed or not', async () => {
  const unit = fc.constantFrom('a', ' ', '\n', '#', '<b>', '|', "'", "''", 'é');
  await fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      const t = createTranslator('m', [['en', { text }]], createLocale('en', 'en'), undefined);
      const format = new IntlMessageFormat(text, 'en', undefined, { ignoreTag: true });
      expect(t('text')).toBe(format.format());
    }),
    { seed: 1 },
  );
});
