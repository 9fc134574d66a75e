export { translated, useLocale, useMessages } from './use-messages.ts';
