import { expect, it } from 'vitest';
import { defineMessages } from '../index.ts';
import { checkTranslations } from './index.ts';

const source = { items: '{count, plural, one {# item for {name}} other {# items for {name}}}' };
const check = (translations) =>
  checkTranslations([defineMessages('cart', source, translations)], ['en', 'de']);

it('passes a translation that words its placeholders differently', async () => {
  expect(
    await check({ de: async () => ({ default: { items: '{name}: {count} Artikel' } }) }),
  ).toEqual([]);
});

it.each([
  ['missing-translation', {}, 'cart has no messages in de'],
  ['missing-translation', { de: {} }, 'items in cart (de) is not translated'],
  ['missing-translation', { de: { items: ' ' } }, 'not translated'],
  ['unknown-message', { de: { ...source, old: 'Alt' } }, 'old in cart (de)'],
  ['invalid-message', { de: { items: '{count, plural, one {#}}' } }, 'not an ICU message'],
  ['placeholder-mismatch', { de: { items: '{anzahl} {name}' } }, '{count, number} {name}'],
  ['placeholder-mismatch', { de: { items: '{count}' } }, 'has the placeholders {count}'],
  ['placeholder-mismatch', { de: { items: '{count} {name, date}' } }, '{name, date}'],
])('reports %s for %j', async (code, translations, text) => {
  expect(await check(translations)).toEqual([{ code, message: expect.stringContaining(text) }]);
});
