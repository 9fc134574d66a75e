export { checkTranslations } from './check-translations.ts';
export type { TranslationFault } from './check-translations.ts';
