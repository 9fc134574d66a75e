import { collection, contribute } from '@mortise/core';
import type { Contribution } from '@mortise/core';

/** ICU messages by key. Declare the source `as const`, so that its placeholders are typed. */
export type Catalog = Readonly<Record<string, string>>;

/** The type of a catalog in another language: every key of the source, and no other. */
export type Translation<Source extends Catalog> = Readonly<Record<keyof Source, string>>;

export type CatalogSource<C> = C | (() => Promise<{ default: C }>);

/** One set of messages in all of its languages. */
export interface Messages<Source extends Catalog = Catalog> {
  readonly name: string;
  /** In the app's first language. It stands in for whatever a translation lacks. */
  readonly source: CatalogSource<Source>;
  readonly translations: Readonly<Record<string, CatalogSource<Catalog>>>;
}

/**
 * Declares messages. A catalog is a dynamic import, or for a few words the object itself.
 *
 * @example
 * export const messages = defineMessages('f-cart', () => import('./messages/en.ts'), {
 *   de: () => import('./messages/de.ts'),
 * });
 */
/* @__NO_SIDE_EFFECTS__ */
export function defineMessages<const Source extends Catalog>(
  name: string,
  source: CatalogSource<Source>,
  translations: NoInfer<Readonly<Record<string, CatalogSource<Translation<Source>>>>> = {},
): Messages<Source> {
  return { name, source, translations };
}

/** Every set of messages in the app. */
export const Translations = /* @__PURE__ */ collection('Translations').of<Messages, Messages>();

/** Contributes messages: they load with the module's screens, and the check covers them. */
export function translations(messages: Messages): Contribution<never> {
  return contribute(Translations, messages);
}

export async function readCatalog(source: CatalogSource<Catalog>): Promise<Catalog> {
  return typeof source === 'function' ? (await source()).default : source;
}
