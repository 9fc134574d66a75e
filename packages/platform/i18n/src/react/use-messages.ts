import { useService, useWatch } from '@mortise/react';
import { use } from 'react';
import type { ComponentType } from 'react';
import { I18n } from '../i18n.ts';
import type { Locale } from '../locale.ts';
import type { Catalog, Messages } from '../messages.ts';
import type { Translator } from '../translator.ts';

/** The current language, with its formats for numbers, dates and money. */
export function useLocale(): Locale {
  return useWatch(useService(I18n).locale);
}

// `use` wants the same promise on each render, a failed one too, or it would ask again for ever.
const attempts = new WeakMap<Locale, Map<Messages, Promise<Translator>>>();

function attempt(i18n: I18n, locale: Locale, messages: Messages): Promise<Translator> {
  const byMessages = attempts.get(locale) ?? new Map<Messages, Promise<Translator>>();
  attempts.set(locale, byMessages);
  let loading = byMessages.get(messages);
  if (!loading) {
    const value = i18n.loaded(messages);
    // A promise that carries its value is read without suspending.
    loading = value
      ? Object.assign(Promise.resolve(value), { status: 'fulfilled', value })
      : i18n.load(messages);
    byMessages.set(messages, loading);
    loading.catch(() => setTimeout(() => byMessages.delete(messages), 1000));
  }
  return loading;
}

/**
 * Messages in the current language. It suspends if they have not loaded with the screen.
 *
 * @example
 * const t = useMessages(messages);
 * return t('items', { count: 3 });
 */
export function useMessages<Source extends Catalog>(
  messages: Messages<Source>,
): Translator<Source> {
  const i18n = useService(I18n);
  const locale = useLocale();
  return use(attempt(i18n, locale, messages)) as Translator<Source>;
}

/** One message with no placeholders, as a component: the label of a navigation item, say. */
export function translated<Source extends Catalog>(
  messages: Messages<Source>,
  key: keyof Source & string,
): ComponentType {
  return function Translated() {
    return useMessages<Catalog>(messages)(key);
  };
}
