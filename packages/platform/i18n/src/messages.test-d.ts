import type { Money } from '@mortise/core';
import { defineMessages } from './index.ts';
import type { I18n } from './index.ts';

declare const i18n: I18n;
declare const price: Money;

const en = {
  title: 'Your cart',
  quoted: "Write '{name}' here",
  total: 'Total: { price } on {day, date, short}',
  items: '{count, plural, =0 {Empty} one {# item for {name}} other {{name}: # items}}',
} as const;
const t = await i18n.load(defineMessages('cart', async () => ({ default: en })));

t('title');
t('quoted');
t('total', { price, day: new Date() });
t('items', { count: 1, name: 'Ada' });
// @ts-expect-error no such key
t('titel');
// @ts-expect-error its values are missing
t('items');
// @ts-expect-error a nested placeholder is missing
t('items', { count: 1 });
// @ts-expect-error a plural takes a number
t('items', { count: '1', name: 'Ada' });
// @ts-expect-error the translation lacks a key
defineMessages('short', { a: 'A', b: 'B' }, { de: { a: 'A' } });
