import type { Messages } from '@mortise/i18n';
import type { checkTranslations } from '@mortise/i18n/check';
import { contributions, type LoadedApp } from './loaded-app.ts';
import type { AppFault } from './protocol.ts';

/** Runs the app's own copy of the translation check, a catalog at a time so as to know the file. */
export async function checkMessages(app: LoadedApp): Promise<AppFault[]> {
  const all = contributions<Messages>(app, 'Translations');
  if (all.length === 0) return [];
  const kit = await app.loader.importKit<{ checkTranslations: typeof checkTranslations }>(
    '@mortise/i18n',
    '/check',
  );
  if (!kit) return [];

  const [first = 'en', ...others] = await languagesOf(
    app,
    all.map(({ subject }) => subject),
  );
  const faults = new Map<string, AppFault>();
  for (const { module, subject } of all) {
    // Only a catalog with faults is worth checking again, a language at a time.
    if ((await kit.checkTranslations([subject], [first, ...others])).length === 0) continue;
    // The source comes first, and keeps its faults when each translation repeats them.
    for (const language of ['', ...others]) {
      for (const fault of await kit.checkTranslations(
        [subject],
        language ? [first, language] : [first],
      )) {
        if (!faults.has(fault.message))
          faults.set(fault.message, {
            ...fault,
            module: module.name,
            catalog: { name: subject.name, language },
          });
      }
    }
  }
  return [...faults.values()];
}

/** They come from a factory, which may not run, so they are read from its source. */
async function languagesOf(app: LoadedApp, all: readonly Messages[]): Promise<readonly string[]> {
  const written = app.facts.map(([, facts]) => facts.languages).find(Boolean);
  const languages = written && 'specifier' in written ? await app.loader.read(written) : written;
  if (Array.isArray(languages)) return languages.map(String);

  const providers = [...(app.overrides ?? []), ...app.modules.flatMap((each) => each.providers)];
  if (!providers.some(({ key }) => key.name === 'I18nConfig')) return ['en'];
  return ['source', ...new Set(all.flatMap(({ translations }) => Object.keys(translations)))];
}
