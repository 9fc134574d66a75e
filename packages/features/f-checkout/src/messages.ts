import { defineMessages } from '@mortise/i18n';

export const messages = defineMessages('f-checkout', () => import('./messages/en.ts'), {
  de: () => import('./messages/de.ts'),
  ar: () => import('./messages/ar.ts'),
});
