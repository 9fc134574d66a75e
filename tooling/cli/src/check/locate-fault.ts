import type { AppFault } from '../inspect/protocol.ts';
import { beside, memberAt, termOf, type Cursor } from '../names/cursor.ts';
import type { AppCode } from '../names/find-needs.ts';
import type { Place } from '../names/needs.ts';
import type { KitCall } from '../names/walker.ts';
import { partsOf, type Term } from '../sources/terms.ts';
import type { Workspace } from './workspace.ts';

const fields = ['providers', 'contributes', 'requires', 'exports', 'intents'];

/** The best place to mend a fault. `manifest` is that of its module. The last resort is the entry. */
export function locateFault(
  workspace: Workspace,
  code: AppCode,
  fault: AppFault,
  manifest: KitCall | undefined,
): Place {
  if (fault.at && workspace.sources.has(fault.at.file)) return fault.at;
  const { subject } = fault;
  if (fault.code === 'app-not-loaded') return { file: code.entry, line: 1 };

  const declared = (name: KitCall['name']): KitCall[] =>
    code.declarations.filter((each) => each.name === name);
  const isOwn = ({ file }: Place): boolean => workspace.sources.has(file);
  const places: (Place | undefined)[] = [];
  if (fault.code === 'unmapped-intent') places.push(...declared('mapIntents').map(placeOf));
  else if (subject?.isOverride) places.push(bestEntry(code, [code.exported('overrides')], subject));
  else if (subject && 'language' in subject) {
    const isNamed = ({ args: [name] }: KitCall): boolean =>
      name !== undefined && code.evaluator.textsOf(name).includes(subject.name);
    const messages = declared('defineMessages').find(isNamed);
    if (messages) places.push(inCatalog(workspace, code, messages, subject), placeOf(messages));
  }
  if (manifest?.args[0] && fault.code !== 'unmapped-intent' && !subject?.isOverride) {
    const lists = fields.map((name) => memberAt(manifest.args[0]!, name));
    places.push(subject && bestEntry(code, lists, subject), placeOf(manifest), manifest.visit.site);
  }
  const { file, line } =
    places.find((place) => place && isOwn(place)) ??
    placeOfExport(code, subject?.isOverride ? 'overrides' : 'modules');
  return { file, line };
}

const placeOf = ({ cursor }: KitCall): Place => ({
  file: cursor.frame.file.path,
  line: termOf(cursor, 'call')?.line ?? 1,
});

function placeOfExport({ entry, exported }: AppCode, name: string): Place {
  const { term, frame } = exported(name) ?? {};
  const line = typeof term === 'number' ? frame?.file.code.lines[term] : undefined;
  return line ? { file: frame!.file.path, line } : { file: entry, line: 1 };
}

/** The entry of these lists that is about the subject. Of two that are, the later is the duplicate. */
function bestEntry(
  code: AppCode,
  lists: readonly (Cursor | undefined)[],
  { name, needs }: NonNullable<AppFault['subject']>,
): Place | undefined {
  const { evaluator, references } = code;
  const namesIn = (cursor: Cursor, depth = 0): string[] =>
    evaluator.valuesOf(cursor).flatMap((value) => {
      const known = depth > 0 && (references.declaredAt({ ...value, path: [] }) ?? value.origin);
      if (known) return known.name;
      return depth > 4 || termOf(value, 'function')
        ? []
        : partsOf(value.term as Term).flatMap((part) => namesIn(beside(value, part), depth + 1));
    });

  let best: { place: Place; score: number } | undefined;
  for (const list of lists) {
    for (const item of list ? evaluator.valuesOf(memberAt(list, '*')) : []) {
      const call = termOf(item, 'call');
      const isDeclaration = !call || references.declaredAt(item) !== undefined;
      const own = isDeclaration
        ? [references.declaredAt(item)?.name ?? item.origin?.name]
        : namesIn(beside(item, call.args[0]), 1);
      const all = isDeclaration ? own : namesIn({ ...item, origin: undefined });
      const score =
        (own.includes(name) ? 2 : Number(all.includes(name))) +
        Number(needs !== undefined && all.includes(needs));
      const place = isDeclaration
        ? fieldPlace(code, list!)
        : { file: item.frame.file.path, line: call.line };
      if (place && score > 0 && score >= (best?.score ?? 0)) best = { place, score };
    }
  }
  return best?.place;
}

/** A plain name in a list has no line of its own, so it gets that of the list. */
function fieldPlace({ evaluator }: AppCode, list: Cursor): Place | undefined {
  const field = evaluator.fieldsOf({ ...list, path: [] }).find(({ name }) => name === list.path[0]);
  return field && { file: field.value.frame.file.path, line: field.line };
}

function inCatalog(
  workspace: Workspace,
  { evaluator }: AppCode,
  { args }: KitCall,
  { language, key }: NonNullable<AppFault['subject']>,
): Place | undefined {
  const [, source, translations] = args;
  const loader = language === undefined ? source : translations && memberAt(translations, language);
  const [value] = loader ? evaluator.valuesOf(loader) : [];
  if (!value) return undefined;
  const [lazy] = evaluator.functionAt(value) ? evaluator.returnedBy(value, undefined) : [];
  const from = lazy && termOf(lazy, 'import')?.from;
  const file =
    from === undefined
      ? value.origin?.file
      : evaluator.files.importedBy(value.frame.file, from)[0]?.path;
  if (!file || !workspace.files.has(file)) return undefined;
  const index = workspace
    .linesOf(file)
    .findIndex((line) => line.replaceAll(/["']/g, '').trimStart().startsWith(`${key}:`));
  return { file, line: index < 0 ? workspace.lineWith(file, 'export default') : index + 1 };
}
