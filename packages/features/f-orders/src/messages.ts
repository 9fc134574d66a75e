import { defineMessages } from '@mortise/i18n';

export const messages = defineMessages('f-orders', () => import('./messages/en.ts'), {
  de: () => import('./messages/de.ts'),
  ar: () => import('./messages/ar.ts'),
});

/** The shell shows these on every page, so they ship with it. */
export const tabMessages = defineMessages(
  'f-orders.tab',
  { label: 'Orders' },
  { de: { label: 'Käufe' }, ar: { label: 'الطلبات' } },
);
