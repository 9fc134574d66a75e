import type { Span } from 'oxc-parser';
import { nameOf, SourceFile } from './source-file.ts';
import { filesIn, isTestFile, Workspace } from './workspace.ts';

/** One entry, taken out of its list. */
export interface Deletion {
  readonly file: string;
  readonly line: number;
  /** The list and the entry, such as `imports: wordsModule`. */
  readonly what: string;
  /** The new text of each file that it changes. */
  readonly texts: ReadonlyMap<string, string>;
}

const shopSources = [
  '{apps,packages/features,packages/data}/*/src/**/*.{ts,tsx}',
  'packages/platform/shop-words/src/**/*.{ts,tsx}',
];
const lists = ['imports', 'providers', 'exports', 'contributes', 'intents'];
const longestEntry = 70;

function deletionOf(source: SourceFile, list: string, entry: Span): Deletion {
  const text = source.textOf(entry).replaceAll(/\s+/g, ' ');
  return {
    file: source.file,
    line: source.lineOf(entry),
    what: `${list}: ${text.length > longestEntry ? `${text.slice(0, longestEntry)}…` : text}`,
    texts: new Map([[source.file, source.without(entry)]]),
  };
}

/** The type of the intent that a variable holds. The first file that declares it wins. */
function typeOfIntent(variable: string, sources: readonly SourceFile[]): string {
  for (const source of sources) {
    const value = source.variables.get(variable);
    const type = value && /^intent\('(.+?)'\)/.exec(source.textOf(value))?.[1];
    if (type) return type;
  }
  throw new Error(`${sources[0]?.file} lists the intent ${variable}, which its package lacks.`);
}

/**
 * The compiler refuses a line of a map whose intent no module lists, and whoever reads that error
 * deletes the line. So each intent is also deleted together with its lines.
 */
function withMapLines(deletion: Deletion, type: string, apps: readonly SourceFile[]): Deletion {
  const texts = new Map(deletion.texts);
  for (const app of apps) {
    const lines = app.callsOf('mapIntents').flatMap((call) => app.propertiesOf(call));
    const line = lines.find((each) => nameOf(each) === type);
    if (line) texts.set(app.file, app.without(line));
  }
  return { ...deletion, what: `${deletion.what}, and its line in the map`, texts };
}

/** Each entry of the shop's manifests, and of its apps' `overrides`. */
export function findDeletions(root: string): Deletion[] {
  const workspace = new Workspace(root);
  const sources = filesIn(root, shopSources)
    .filter((file) => !isTestFile(file))
    .map((file) => new SourceFile(root, file));
  const compositions = sources.filter(({ file }) => /^apps\/[^/]+\/src\/composition\./.test(file));

  function deletionsOf(source: SourceFile, list: string, entry: Span): Deletion[] {
    const deletion = deletionOf(source, list, entry);
    if (list !== 'intents') return [deletion];
    const folder = workspace.packageOf(source.file);
    const nearby = sources.filter(({ file }) => file.startsWith(`${folder}/`));
    const type = typeOfIntent(source.textOf(entry), [source, ...nearby]);
    return [deletion, withMapLines(deletion, type, compositions)];
  }

  return sources.flatMap((source) => {
    const fields = source
      .callsOf('defineModule')
      .flatMap((call) => source.propertiesOf(call))
      .map((property) => ({ list: String(nameOf(property)), value: property.value }))
      .filter(({ list }) => lists.includes(list));
    const overrides = compositions.includes(source) && source.variables.get('overrides');
    if (overrides) fields.push({ list: 'overrides', value: overrides });
    return fields.flatMap(({ list, value }) =>
      source.entriesOf(value).flatMap((entry) => deletionsOf(source, list, entry)),
    );
  });
}
