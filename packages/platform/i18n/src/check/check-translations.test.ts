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
  ['missing-translation', {}, 'cart has no messages in de', undefined],
  ['missing-translation', { de: {} }, 'items in cart (de) is not translated', 'items'],
  ['missing-translation', { de: { items: ' ' } }, 'not translated', 'items'],
  ['unknown-message', { de: { ...source, old: 'Alt' } }, 'old in cart (de)', 'old'],
  ['invalid-message', { de: { items: '{count, plural, one {#}}' } }, 'not an ICU message', 'items'],
  ['placeholder-mismatch', { de: { items: '{anzahl} {name}' } }, '{count, number} {name}', 'items'],
  ['placeholder-mismatch', { de: { items: '{count}' } }, 'has the placeholders {count}', 'items'],
  ['placeholder-mismatch', { de: { items: '{count} {name, date}' } }, '{name, date}', 'items'],
])('reports %s for %j', async (code, translations, text, key) => {
  expect(await check(translations)).toEqual([
    {
      code,
      message: expect.stringContaining(text),
      subject: { name: 'cart', language: 'de', key },
    },
  ]);
});

it('gives the first language as the subject of a malformed source message', async () => {
  const faults = await checkTranslations([defineMessages('cart', { items: '{' }, {})], ['en']);
  expect(faults.map(({ subject }) => subject)).toEqual([
    { name: 'cart', language: 'en', key: 'items' },
  ]);
});
