import { defineStored, err, ok } from '@mortise/core';
import type { AppStorage, Logger, Result } from '@mortise/core';
import { signal } from '@preact/signals-core';
import type { ReadonlySignal, Signal } from '@preact/signals-core';
import { createLocale } from './locale.ts';
import type { Locale } from './locale.ts';
import { readCatalog } from './messages.ts';
import type { Catalog, Messages } from './messages.ts';
import { negotiate, parseLocale } from './negotiate.ts';
import { createTranslator } from './translator.ts';
import type { Translator } from './translator.ts';

export interface I18nOptions {
  /** The first is the language of the source messages, and the fallback. */
  readonly languages: readonly [string, ...string[]];
  /** The user's wishes, in order. The default is `navigator.languages`. */
  readonly preferred?: readonly string[] | undefined;
}

const storedLanguage = /* @__PURE__ */ defineStored<string>({
  key: 'mortise.language',
  version: 1,
  schema: (value) => typeof value === 'string',
});

/** A language with the messages that have been loaded in it. */
class Shelf {
  readonly locale: Locale;
  readonly ready = new Map<Messages, Translator>();
  readonly loading = new Map<Messages, Promise<Translator>>();

  constructor(locale: Locale) {
    this.locale = locale;
  }
}

/** The current language, and messages in it. */
export class I18n {
  readonly languages: readonly [string, ...string[]];
  readonly #preferred: readonly string[];
  readonly #storage: AppStorage | undefined;
  readonly #logger: Logger | undefined;
  readonly #locale: Signal<Locale>;
  readonly #stopWatching: (() => void) | undefined;
  #shelf: Shelf;
  #choices = 0;

  constructor({ languages, preferred }: I18nOptions, storage?: AppStorage, logger?: Logger) {
    const bad = languages.find((tag) => parseLocale(tag)?.toString() !== tag);
    if (languages.length === 0 || bad !== undefined) {
      throw new RangeError(
        `The app's languages are ${JSON.stringify(languages)}.\nList one or more tags, written as "en" and "pt-BR" are.`,
      );
    }
    this.languages = languages;
    this.#preferred = preferred ?? globalThis.navigator?.languages ?? [];
    this.#storage = storage;
    this.#logger = logger;
    this.#shelf = this.#shelfFor(undefined);
    this.#locale = signal(this.#shelf.locale);
    this.#stopWatching = storage?.watch(storedLanguage, (tag) => void this.#switchTo(tag));
  }

  /** It changes only once the messages in use have loaded in the new language. */
  get locale(): ReadonlySignal<Locale> {
    return this.#locale;
  }

  /** Goes to the language that the user chose on an earlier visit. `i18nModule` calls it at start. */
  async restore(): Promise<void> {
    const tag = await this.#storage?.read(storedLanguage);
    if (tag !== undefined && this.#choices === 0) await this.#switchTo(tag);
  }

  /**
   * Switches to the app's language that best suits `tag`, and remembers it. The last call wins. If
   * the messages cannot be loaded, the old language stays.
   */
  async setLanguage(tag: string): Promise<Result<void, { kind: 'not-loaded'; message: string }>> {
    const outcome = await this.#switchTo(tag);
    if (outcome === 'failed')
      return err({ kind: 'not-loaded', message: 'That language could not be loaded.' });
    if (outcome === 'done') await this.#storage?.write(storedLanguage, this.#shelf.locale.language);
    return ok();
  }

  /** The messages in the current language. It rejects if they cannot be loaded; call it again. */
  load<Source extends Catalog>(messages: Messages<Source>): Promise<Translator<Source>> {
    return this.#loadOnto(this.#shelf, messages) as Promise<Translator<Source>>;
  }

  /** The messages in the current language, if they have been loaded. */
  loaded<Source extends Catalog>(messages: Messages<Source>): Translator<Source> | undefined {
    return this.#shelf.ready.get(messages) as Translator<Source> | undefined;
  }

  [Symbol.dispose](): void {
    this.#stopWatching?.();
  }

  async #switchTo(tag: string | undefined): Promise<'done' | 'failed' | 'superseded'> {
    const choice = ++this.#choices;
    const next = this.#shelfFor(tag);
    if (next.locale.tag === this.#shelf.locale.tag) return 'done';
    const lacking = (): Messages[] =>
      [...this.#shelf.loading.keys()].filter((each) => !next.ready.has(each));
    try {
      // A screen may open, and ask for more, while these are on their way.
      while (choice === this.#choices && lacking().length > 0) {
        await Promise.all(lacking().map((messages) => this.#loadOnto(next, messages)));
      }
    } catch (error) {
      this.#logger?.warn('A language could not be loaded', { tag: next.locale.language, error });
      if (choice === this.#choices) return 'failed';
    }
    if (choice !== this.#choices) return 'superseded';
    this.#shelf = next;
    this.#locale.value = next.locale;
    return 'done';
  }

  #shelfFor(tag: string | undefined): Shelf {
    const wishes = tag === undefined ? this.#preferred : [tag, ...this.#preferred];
    const language = negotiate(wishes, this.languages) ?? this.languages[0];
    const regional = this.#preferred.find((wish) => negotiate([wish], this.languages) === language);
    return new Shelf(createLocale(language, parseLocale(regional ?? language)!.toString()));
  }

  #loadOnto(shelf: Shelf, messages: Messages): Promise<Translator> {
    let loading = shelf.loading.get(messages);
    if (!loading) {
      shelf.loading.set(messages, (loading = this.#fetch(shelf, messages)));
      loading.catch(() => shelf.loading.delete(messages));
    }
    return loading;
  }

  async #fetch({ locale, ready }: Shelf, messages: Messages): Promise<Translator> {
    const [first] = this.languages;
    const { source, translations } = messages;
    const isSource = locale.language === first;
    const own = isSource ? undefined : negotiate([locale.language], Object.keys(translations));
    const wanted: [string, Messages['source']][] = [[isSource ? locale.tag : first, source]];
    if (own) wanted.unshift([locale.tag, translations[own]!]);
    const catalogs = await Promise.all(
      wanted.map(async ([tag, catalog]) => [tag, await readCatalog(catalog)] as const),
    );
    const translator = createTranslator(messages.name, catalogs, locale, this.#logger);
    ready.set(messages, translator);
    return translator;
  }
}
