import type { Logger, Money } from '@mortise/core';
import { IntlMessageFormat } from 'intl-messageformat';
import type { Locale } from './locale.ts';
import type { Catalog } from './messages.ts';
import type { Placeholders } from './placeholders.ts';

/** Gives a message as plain text. It never throws: one that cannot be formatted is logged. */
export type Translator<Source extends Catalog = Catalog> = <Key extends keyof Source & string>(
  key: Key,
  ...values: {} extends Placeholders<Source[Key]>
    ? [values?: Placeholders<Source[Key]>]
    : [values: Placeholders<Source[Key]>]
) => string;

// Most messages have none of these, and so need no parsing.
const icuSyntax = /[{}']/;

const isMoney = (value: unknown): value is Money =>
  typeof value === 'object' && value !== null && 'currency' in value;

/** Tries each catalog in turn, each with the plural rules of the tag that it comes with. */
export function createTranslator(
  name: string,
  catalogs: readonly (readonly [tag: string, catalog: Catalog])[],
  locale: Locale,
  logger: Logger | undefined,
): Translator {
  const formats = new Map<string, IntlMessageFormat>();
  return (key, values = {}) => {
    const shown = Object.fromEntries(
      Object.entries(values).map(([id, value]) => [
        id,
        isMoney(value) ? locale.money(value) : value,
      ]),
    );
    for (const [tag, catalog] of catalogs) {
      if (!Object.hasOwn(catalog, key)) continue;
      try {
        const text = catalog[key]!;
        if (text.search(icuSyntax) < 0) return text;
        const format =
          formats.get(`${tag} ${key}`) ??
          new IntlMessageFormat(text, tag, undefined, { ignoreTag: true });
        formats.set(`${tag} ${key}`, format);
        return [format.format(shown)].flat().join('');
      } catch (error) {
        logger?.error('A message could not be formatted', { messages: name, key, tag, error });
      }
    }
    return key;
  };
}
