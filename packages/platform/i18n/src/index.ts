export { I18n, type I18nOptions } from './i18n.ts';
export type { Locale } from './locale.ts';
export {
  defineMessages,
  translations,
  Translations,
  type Catalog,
  type Messages,
  type Translation,
} from './messages.ts';
export { I18nConfig, i18nModule } from './module.ts';
export type { Translator } from './translator.ts';
