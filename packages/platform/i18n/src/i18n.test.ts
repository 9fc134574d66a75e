import { AppStorage, createMemoryAdapter, Money } from '@mortise/core';
import { expect, it, vi } from 'vitest';
import { defineMessages, I18n } from './index.ts';

const languages = ['en', 'de', 'ar', 'zh-Hans', 'pt-PT', 'pt-BR'];
const create = (preferred = [], ...rest) => new I18n({ languages, preferred }, ...rest);
const later = (catalog) => {
  const gate = Promise.withResolvers();
  return Object.assign(
    vi.fn(() => gate.promise),
    { arrive: () => gate.resolve({ default: catalog }) },
  );
};

it.each([
  [['en_US'], 'en', 'en-US'],
  [['de-AT'], 'de', 'de-AT'],
  [['de_DE.UTF-8@euro'], 'de', 'de-DE'],
  [['C'], 'en', 'en'],
  [['POSIX', '', '*', 'fr', 'AR'], 'ar', 'ar'],
  [['zh-TW'], 'en', 'en'],
  [['zh-CN'], 'zh-Hans', 'zh-CN'],
  [['pt'], 'pt-BR', 'pt'],
  [['pt-PT'], 'pt-PT', 'pt-PT'],
])('resolves %j to %s, formatted as %s', (preferred, language, tag) => {
  const direction = language === 'ar' ? 'rtl' : 'ltr';
  expect(create(preferred).locale.value).toMatchObject({ language, tag, direction });
});

it("refuses a malformed tag among the app's own languages", () => {
  expect(() => new I18n({ languages: ['en_US'] })).toThrow('"en_US"');
});

it('shows interpolated text as it was typed', async () => {
  const t = await create().load(defineMessages('m', { hello: "It's <b>{name}</b>" }));
  expect(t('hello', { name: "O'Neil & <i>{x}</i>" })).toBe("It's <b>O'Neil & <i>{x}</i></b>");
});

it('formats plurals, money, numbers and dates for the language', async () => {
  const de = { total: '{count, plural, one {# Stück} other {# Stücke}}: {price}' };
  const i18n = create(['de']);
  const t = await i18n.load(defineMessages('m', { total: '' }, { de }));
  expect(t('total', { count: 1200, price: Money.of(150, 'EUR') })).toBe(
    '1.200 Stücke: 1,50\u00a0€',
  );
  const { number, date } = i18n.locale.value;
  expect([number(0.5), date(new Date(2026, 2, 4))]).toEqual(['0,5', '04.03.2026']);
});

it('falls back to the source for a message that is missing or broken, and logs the broken', async () => {
  const logger = { error: vi.fn() };
  const messages = defineMessages('m', { a: 'A', b: 'B' }, { de: { b: '{oops' } });
  const t = await create(['de'], undefined, logger).load(messages);
  expect([t('a'), t('b'), t('toString')]).toEqual(['A', 'B', 'toString']);
  expect(logger.error).toHaveBeenCalledOnce();
});

it('lets the last language chosen win, and shows the old one until then', async () => {
  const [de, ar] = [later({ hi: 'Hallo' }), later({ hi: 'مرحبا' })];
  const messages = defineMessages('m', { hi: 'Hello' }, { de, ar });
  const i18n = create();
  await i18n.load(messages);
  expect(de).not.toHaveBeenCalled();
  const [toArabic, toGerman] = [i18n.setLanguage('ar'), i18n.setLanguage('de')];
  expect(i18n.loaded(messages)('hi')).toBe('Hello');
  de.arrive();
  await toGerman;
  ar.arrive();
  await toArabic;
  expect([i18n.locale.value.language, i18n.loaded(messages)('hi')]).toEqual(['de', 'Hallo']);
});

it('stays put when the user goes back to the current language before the other has loaded', async () => {
  const de = later({ hi: 'Hallo' });
  const i18n = create();
  await i18n.load(defineMessages('m', { hi: 'Hello' }, { de }));
  const toGerman = i18n.setLanguage('de');
  await i18n.setLanguage('en');
  de.arrive();
  await toGerman;
  expect(i18n.locale.value.language).toBe('en');
});

it('also waits for messages that were first asked for during the switch', async () => {
  const de = later({ a: 'de' });
  const late = defineMessages('late', { b: 'en' }, { de: { b: 'spät' } });
  const i18n = create();
  await i18n.load(defineMessages('early', { a: 'en' }, { de }));
  const switching = i18n.setLanguage('de');
  await i18n.load(late);
  de.arrive();
  await switching;
  expect(i18n.loaded(late)('b')).toBe('spät');
});

it('keeps the old language if the new one fails to load, and can try again', async () => {
  const de = vi
    .fn(async () => ({ default: { hi: 'Hallo' } }))
    .mockRejectedValueOnce(new Error('offline'));
  const i18n = create();
  await i18n.load(defineMessages('m', { hi: 'Hello' }, { de }));
  expect((await i18n.setLanguage('de')).error.kind).toBe('not-loaded');
  expect(i18n.locale.value.language).toBe('en');
  await i18n.setLanguage('de');
  expect(i18n.locale.value.language).toBe('de');
});

it('remembers the choice, which outranks the device', async () => {
  const storage = new AppStorage(createMemoryAdapter());
  await create([], storage).setLanguage('ar');
  const next = create(['de'], storage);
  await next.restore();
  expect(next.locale.value.language).toBe('ar');
});
