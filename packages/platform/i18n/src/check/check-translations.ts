import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import type { MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import type { Fault } from '@mortise/core';
import { readCatalog } from '../messages.ts';
import type { Messages } from '../messages.ts';
import { negotiate } from '../negotiate.ts';

/** A fault in one catalog, or in one of its messages. */
export interface TranslationFault extends Fault {
  readonly subject?: Subject | undefined;
}

interface Subject {
  /** The name given to `defineMessages`. */
  readonly name: string;
  readonly language?: string | undefined;
  /** The key of the message. It is absent when the whole catalog is missing. */
  readonly key?: string | undefined;
}

const where = ({ name, language, key }: Subject): string => `${key} in ${name} (${language})`;

const kinds: Partial<Record<TYPE, string>> = {
  [TYPE.argument]: 'text',
  [TYPE.select]: 'text',
  [TYPE.number]: 'number',
  [TYPE.plural]: 'number',
  [TYPE.date]: 'date',
  [TYPE.time]: 'date',
};

/** Each placeholder's name, and the kind of value that it must be given. */
function placeholders(
  elements: readonly MessageFormatElement[],
  found = new Map<string, string>(),
): Map<string, string> {
  for (const element of elements) {
    const kind = kinds[element.type];
    if (kind && 'value' in element && (kind !== 'text' || !found.has(element.value)))
      found.set(element.value, kind);
    if ('options' in element)
      for (const { value } of Object.values(element.options)) placeholders(value, found);
  }
  return found;
}

const list = (found: Map<string, string>): string =>
  [...found]
    .map(([name, kind]) => (kind === 'text' ? `{${name}}` : `{${name}, ${kind}}`))
    .join(' ') || 'none';

/**
 * Loads every catalog, and lists what is missing, left over, malformed or mismatched.
 *
 * @example
 * expect(await checkTranslations(app.get(Translations), ['en', 'de'])).toEqual([]);
 */
export async function checkTranslations(
  all: readonly Messages[],
  languages: readonly string[],
): Promise<TranslationFault[]> {
  const faults: TranslationFault[] = [];
  const report = (code: string, subject: Subject, message: string): void =>
    void faults.push({ code, message, subject });
  const read = (subject: Subject, text: string): Map<string, string> | undefined => {
    try {
      return placeholders(parse(text, { ignoreTag: true }));
    } catch (error) {
      report(
        'invalid-message',
        subject,
        `${where(subject)} is not an ICU message (${(error as Error).message}).\nCheck its braces, and that a plural has \`other\`.`,
      );
      return undefined;
    }
  };

  for (const { name, source, translations } of new Set(all)) {
    const originals = Object.entries(await readCatalog(source));
    const expected = new Map(
      originals.map(([key, text]) => [key, read({ name, language: languages[0]!, key }, text)]),
    );

    for (const language of languages.slice(1)) {
      const own = negotiate([language], Object.keys(translations));
      if (own === undefined) {
        report(
          'missing-translation',
          { name, language },
          `${name} has no messages in ${language}.\nAdd that catalog to its \`defineMessages\`.`,
        );
        continue;
      }
      const catalog = await readCatalog(translations[own]!);
      for (const key of new Set([...expected.keys(), ...Object.keys(catalog)])) {
        const subject = { name, language, key };
        const text = Object.hasOwn(catalog, key) ? catalog[key]! : '';
        if (!expected.has(key)) {
          report(
            'unknown-message',
            subject,
            `${where(subject)} is not in the source messages.\nRemove it, or correct its key.`,
          );
        } else if (text.trim() === '') {
          report(
            'missing-translation',
            subject,
            `${where(subject)} is not translated.\nAdd it to that catalog.`,
          );
        } else {
          const [due, found] = [expected.get(key), read(subject, text)];
          if (!due || !found) continue;
          const fits =
            due.size === found.size &&
            [...found].every(
              ([id, kind]) => due.has(id) && (kind === 'text' || kind === due.get(id)),
            );
          if (!fits)
            report(
              'placeholder-mismatch',
              subject,
              `${where(subject)} has the placeholders ${list(found)}.\nUse those of the source: ${list(due)}.`,
            );
        }
      }
    }
  }
  return faults;
}
