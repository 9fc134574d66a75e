import { Money } from '@mortise/core';
import { directionOf } from './negotiate.ts';

/** A language, and how it writes things. */
export interface Locale {
  /** One of the app's languages, for the `lang` attribute. */
  readonly language: string;
  /** What formats: the language, with the device's region if the device speaks it. */
  readonly tag: string;
  readonly direction: 'ltr' | 'rtl';
  readonly number: (value: number | bigint, options?: Intl.NumberFormatOptions) => string;
  /** A medium date by default. */
  readonly date: (value: Date | number, options?: Intl.DateTimeFormatOptions) => string;
  readonly money: (value: Money) => string;
}

export function createLocale(language: string, tag: string): Locale {
  return {
    language,
    tag,
    direction: directionOf(language),
    number: (value, options) => new Intl.NumberFormat(tag, options).format(value),
    date: (value, options = { dateStyle: 'medium' }) =>
      new Intl.DateTimeFormat(tag, options).format(value),
    money: (value) => Money.format(value, tag),
  };
}
