import type { Module } from '@mortise/core';
import type { Messages } from '@mortise/i18n';
import type { checkTranslations } from '@mortise/i18n/check';
import type { LoadedApp } from './loaded-app.ts';
import type { Loader } from './loader.ts';
import type { AppFault } from './protocol.ts';
import { isMessages, withImports } from './shapes.ts';
import { askerOf } from './words.ts';

/** The faults that make a message fail to show. With any other, the source's text shows instead. */
const failing = new Set(['invalid-message', 'placeholder-mismatch']);

/** Starts to load what `checkMessages` will need. It reports whatever fails to. */
export function preloadMessages(loader: Loader, modules: readonly Module[]): Promise<unknown> {
  const catalogs = withImports(modules)
    .flatMap(({ contributes }) => contributes.map(({ subject }) => subject))
    .filter(isMessages)
    .flatMap(({ source, translations }) => [source, ...Object.values(translations)]);
  if (catalogs.length === 0) return Promise.resolve();
  const loading = catalogs.map(async (each) => (typeof each === 'function' ? each() : each));
  return Promise.allSettled([loader.importKit('@mortise/i18n', '/check'), ...loading]);
}

/** Runs the app's own copy of the translation check, on each catalog that is contributed or used. */
export async function checkMessages(app: LoadedApp): Promise<AppFault[]> {
  const contributed = new Map(
    app.contributions<Messages>('Translations').map(({ module, subject }) => [subject, module]),
  );
  const unlisted = new Map(
    app
      .uses(isMessages)
      .flatMap(([need, messages]) =>
        contributed.has(messages) || need.use === 'test' ? [] : [[messages, need] as const],
      ),
  );
  const all = [...contributed.keys(), ...unlisted.keys()];
  const languages = languagesOf(app, all);
  const faults = checkLanguages(app);
  const kit =
    all.length > 0 &&
    (await app.loader.importKit<{ checkTranslations: typeof checkTranslations }>(
      '@mortise/i18n',
      '/check',
    ));
  if (!kit) return faults;

  for (const [messages, need] of unlisted) {
    faults.push(
      app.faultAt(need, {
        code: 'unlisted-messages',
        isWarning: true,
        subject: { name: messages.name },
        message: `${askerOf(app, need)} uses the messages ${messages.name}, which no module contributes, so they load late.\nAdd \`translations(…)\` for them to a manifest's \`contributes\`.`,
      }),
    );
  }
  for (const messages of all) {
    const module = contributed.get(messages);
    for (const fault of await kit.checkTranslations([messages], languages)) {
      // The first language is the source's.
      const language =
        fault.subject?.language === languages[0] ? undefined : fault.subject?.language;
      const subject = { ...fault.subject, name: messages.name, language };
      faults.push({
        ...fault,
        subject,
        module: module?.name,
        isWarning: !module && !failing.has(fault.code),
      });
    }
  }
  return faults;
}

/** They come from a factory, which may not run, so they are read from its source. */
function writtenLanguages(app: LoadedApp) {
  return app.needs('languages').flatMap((need) => {
    const list = 'path' in need.languages ? app.valuesOf(need.languages)?.[0] : need.languages;
    return Array.isArray(list) ? { need, tags: list.map(String) } : [];
  });
}

function languagesOf(app: LoadedApp, all: readonly Messages[]): readonly string[] {
  const [written] = writtenLanguages(app);
  if (written) return written.tags;
  const providers = [...app.overrides, ...app.modules.flatMap((each) => each.providers)];
  if (!providers.some(({ key }) => key.name === 'I18nConfig')) return ['en'];
  return ['source', ...new Set(all.flatMap(({ translations }) => Object.keys(translations)))];
}

/** `I18n` refuses such a tag as the app starts. */
function checkLanguages(app: LoadedApp): AppFault[] {
  return writtenLanguages(app).flatMap(({ need, tags }) =>
    tags
      .filter((tag) => !isWellWritten(tag))
      .map((tag) =>
        app.faultAt(need, {
          code: 'invalid-language',
          subject: { name: tag },
          message: `${JSON.stringify(tag)} is not a language tag in its usual form.\nWrite it as "en" and "pt-BR" are.`,
        }),
      ),
  );
}

function isWellWritten(tag: string): boolean {
  try {
    return new Intl.Locale(tag).toString() === tag;
  } catch {
    return false;
  }
}
