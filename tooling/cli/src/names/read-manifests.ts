// What a manifest, and each thing that it lists, means for the code that it brings.
import { beside, memberAt, termOf, type Cursor } from './cursor.ts';
import { isKitPackage } from './kit-names.ts';
import type { ModuleHint, Page, Reference, Setting } from './needs.ts';
import { readParts } from './read-composition.ts';
import { atLine, passing, usedFor, type Visit } from './visit.ts';
import type { KitCall, Walker } from './walker.ts';

/** Returns what the manifest is known by. The code of the kit's own modules is left to its tests. */
export function readManifest(
  walker: Walker,
  { args: [fields], cursor, visit: outer }: KitCall,
): ModuleHint {
  const { file } = cursor.frame;
  const holder =
    outer.holder && walker.references.to({ ...beside(cursor, null), origin: outer.holder });
  const manifest: ModuleHint = { names: [], ...walker.references.moduleAt(cursor), holder };
  if (!fields || isKitPackage(file.packageName)) return { ...manifest, isOfKit: true };
  const setting = walker.derive({
    manifest,
    sight: { is: 'module', modules: [manifest] },
    page: { is: 'unknown' },
    inside: 'router',
  });
  const inner: Visit = {
    ...passing(outer),
    here: setting,
    below: setting,
    home: file.owner ?? outer.home,
    isCertain: false,
    holder: undefined,
  };
  const visit = atLine(cursor, inner, termOf(cursor, 'call')?.line ?? 0);
  const field = (name: string): Cursor => ({ ...memberAt(fields, name), caller: undefined });

  walker.needs.markListed(walker.evaluator.itemsOf(field('intents')));
  for (const name of ['imports', 'providers', 'contributes']) walker.visit(field(name), visit);
  for (const name of ['onStart', 'onStop'])
    run(walker, field(name), [beside(cursor, { is: 'scope', kind: 'hook' })], visit);
  return manifest;
}

export function readProvider(
  walker: Walker,
  { args: [key, deps, factory, options], cursor, visit: outer }: KitCall,
): void {
  if (!key) return;
  const [provides, other] = walker.references.toAll(key);
  const visit = inSetting(
    walker,
    outer,
    provides && !other ? { provides, sight: { is: 'carried', by: provides } } : {},
  );
  const hasFactory =
    factory && !walker.evaluator.valuesOf(factory).some((each) => termOf(each, 'object'));
  run(walker, hasFactory ? factory : key, servicesFor(walker, deps), visit);
  walker.visit(own(hasFactory ? options : factory), visit);

  const name = provides?.declared?.name ?? provides?.name;
  if (provides && name === 'RouteAccess')
    walker.needs.add({ is: 'provider', key: provides }, cursor, visit);
  if (hasFactory && name === 'I18nConfig') readLanguages(walker, factory, visit);
}

export function readContribution(
  walker: Walker,
  { args: [collection, ...rest], cursor, visit: outer }: KitCall,
): void {
  const [by] = walker.references.toAll(collection);
  const visit = inSetting(walker, outer, by ? { sight: { is: 'carried', by } } : {});
  const [itemOrDeps, factory, subject] = rest;
  if (factory) run(walker, factory, servicesFor(walker, itemOrDeps), visit);
  walker.visit(own(factory ? subject : itemOrDeps), visit);

  const item = factory ?? itemOrDeps;
  if (item && by?.name === 'SessionOverrides')
    walker.needs.add(
      { is: 'scope', modules: [], overrides: readParts(walker, item), navigation: [] },
      cursor,
      visit,
    );
}

export function readHandler(
  walker: Walker,
  { args: [type, deps, handler], cursor, visit }: KitCall,
): void {
  if (type) walker.needs.markListed(walker.evaluator.valuesOf(type));
  if (handler)
    run(walker, handler, [beside(cursor, null), ...servicesFor(walker, deps)], passing(visit));
}

/** `screen(route, load)` and `fill(slot, load)`. */
export function readShown(walker: Walker, { name, args: [place, load], visit }: KitCall): void {
  if (place) walker.needs.markListed(walker.evaluator.valuesOf(place));
  const of = walker.references.toAll(place);
  const isKnown = of.length > 0 && of.every((each): each is Reference => each?.file !== undefined);
  const page: Page = isKnown
    ? { is: name === 'screen' ? 'screen' : 'fill', of }
    : { is: 'unknown' };
  walker.visit(own(load), usedFor(inSetting(walker, visit, { page }), 'render', true));
}

/** The loaded app tells where a tab leads. */
export function readTab(walker: Walker, { args: [item], visit }: KitCall): void {
  const shown: Visit = usedFor(inSetting(walker, visit, { page: { is: 'none' } }), 'render', true);
  for (const name of ['label', 'icon', 'badge'])
    walker.visit(own(item && memberAt(item, name)), shown);
}

export function readIntentMap(walker: Walker, { args: [, mapping], visit: outer }: KitCall): void {
  for (const { name: type, value, line } of mapping ? walker.evaluator.fieldsOf(mapping) : []) {
    const visit = atLine(
      value,
      inSetting(walker, outer, { leads: { from: 'intent', type } }),
      line,
    );
    walker.needs.add({ is: 'intent', type }, value, visit);
    walker.visit(own(value), visit);
  }
}

/** The languages come from a factory, which may not run. */
function readLanguages(walker: Walker, factory: Cursor, visit: Visit): void {
  const { evaluator, references } = walker;
  for (const func of evaluator.valuesOf(factory).filter((each) => evaluator.functionAt(each))) {
    for (const list of evaluator.returnedBy(func, undefined, ['languages'])) {
      const texts = evaluator.textsOf(memberAt(list, '*'));
      const languages = texts.length > 0 ? texts : references.toAll(list)[0];
      if (languages) walker.needs.add({ is: 'languages', languages }, factory, visit);
    }
  }
}

/** The container calls this code, so no component's hooks run with it. */
const own = (cursor: Cursor | undefined): Cursor | undefined =>
  cursor && { ...cursor, caller: undefined };

function inSetting(walker: Walker, visit: Visit, changes: Partial<Setting>): Visit {
  const setting = walker.derive(visit.below, { inside: 'router', ...changes });
  return { ...visit, here: setting, below: setting, use: 'pass', isCertain: false };
}

/** Of the services that a factory is given, only a scope matters here. */
function servicesFor(walker: Walker, deps: Cursor | undefined): Cursor[] {
  const [list] = deps ? walker.evaluator.valuesOf(deps) : [];
  return (list ? (termOf(list, 'list')?.items ?? []) : []).map((item) => {
    const [key] = walker.evaluator.valuesOf(beside(list!, item));
    const isScope = key && termOf(key, 'kit')?.name === 'CurrentScope';
    return beside(list!, isScope ? { is: 'scope', kind: 'scope' } : null);
  });
}

function run(walker: Walker, func: Cursor, args: readonly Cursor[], visit: Visit): void {
  const values = args.some(({ term }) => term !== null) ? walker.evaluator.valuesOf(func) : [];
  const isKnown = values.length > 0 && values.every((each) => walker.evaluator.callableAt(each));
  if (isKnown) for (const value of values) walker.enter(value, args, visit);
  else walker.visit(own(func), visit);
}
