import { defineMessages } from '@mortise/i18n';

export const messages = defineMessages('f-cart', () => import('./messages/en.ts'), {
  de: () => import('./messages/de.ts'),
  ar: () => import('./messages/ar.ts'),
});

/** The shell shows these on every page, so they ship with it. */
export const tabMessages = defineMessages(
  'f-cart.tab',
  { label: 'Cart', count: '{count, plural, one {# item} other {# items}}' },
  {
    de: { label: 'Warenkorb', count: '{count, number} Artikel' },
    ar: { label: 'السلة', count: 'عدد القطع: {count, number}' },
  },
);
