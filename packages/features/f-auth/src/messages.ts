import { defineMessages } from '@mortise/i18n';

export const messages = defineMessages('f-auth', () => import('./messages/en.ts'), {
  de: () => import('./messages/de.ts'),
  ar: () => import('./messages/ar.ts'),
});
