export { checkTranslations } from './check-translations.ts';
