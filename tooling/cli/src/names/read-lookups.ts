// What it means to ask for a service, with a hook or from a scope.
import { beside, termOf, type Cursor } from './cursor.ts';
import type { Asked, Sight } from './needs.ts';
import { importOf, isAtHome, passing, writtenName, type Visit } from './visit.ts';
import type { KitCall, Walker } from './walker.ts';

type Lookup = Pick<Extract<Asked, { is: 'service' }>, 'by' | 'sight' | 'isOptional'>;

export function readServiceHook(walker: Walker, call: KitCall): void {
  const {
    name,
    args: [key],
    cursor,
    visit,
  } = call;
  requireAround(walker, call, 'AppProvider');
  const isOptional = name === 'useOptionalService';
  if (key) lookUp(walker, key, { by: 'hook', sight: visit.here.sight, isOptional }, cursor, visit);
}

/** `get` or `find`, on what may be a scope. Returns false if it surely is no lookup. */
export function readScopeLookup(
  walker: Walker,
  callee: Cursor,
  key: Cursor,
  visit: Visit,
): boolean {
  const { evaluator, references } = walker;
  // Most calls of `get` are those of a map, so the key or the receiver must look the part.
  const mayBeScope = (each: Cursor): boolean =>
    each.path.at(-2) === 'scope' ||
    termOf(each, 'scope') !== undefined ||
    isScopeMaker(walker, each);
  const keys = evaluator.valuesOf(key);
  if (keys.every((each) => typeof each.term === 'string' || termOf(each, 'function'))) return false;
  if (
    !keys.some((each) => references.mayBeKey(each)) &&
    !evaluator.valuesOf(callee).some(mayBeScope)
  )
    return false;

  for (const receiver of walker.evaluator.resultsOf(callee)) {
    const isOptional = receiver.path.at(-1) === 'find';
    const lookup = { ...sourceOf(walker, receiver, visit), isOptional };
    lookUp(walker, key, lookup, callee, visit);
  }
  walker.visit(callee, passing(visit));
  return true;
}

/** The modules that an expression can be. If one is not known, the check says so. */
export function sightOf(
  walker: Walker,
  module: Cursor,
  visit: Visit,
  by?: string,
): Sight | undefined {
  const values = walker.evaluator.resultsOf(module);
  if (values.length === 0) return undefined;
  if (values.some((each) => termOf(each, 'entries'))) return { is: 'unknown' };
  const modules = values.map((each) => walker.references.moduleAt(each));
  if (!modules.every((each) => each !== undefined)) {
    if (by) walker.needs.add({ is: 'unknown', what: 'module' }, module, visit);
    return { is: 'unknown' };
  }
  if (by)
    for (const each of modules) walker.needs.add({ is: 'module', module: each, by }, module, visit);
  return { is: 'module', modules };
}

/** Notes a hook or a component that is surely rendered outside the one that it needs. */
export function requireAround(
  walker: Walker,
  { name, cursor, visit }: KitCall,
  component: 'AppProvider' | 'RouterView',
): void {
  const { inside } = visit.use === 'render' ? visit.below : visit.here;
  const isInside = inside === 'router' || (inside === 'app' && component === 'AppProvider');
  if (!isInside && visit.isCertain)
    walker.needs.add({ is: 'outside', hook: name, component }, cursor, visit);
}

function isScopeMaker({ evaluator }: Walker, value: Cursor): boolean {
  const callee = termOf(value, 'call')?.callee;
  return (
    callee !== undefined &&
    /^(?:createApp|openScope|within|useService|get)$/.test(
      writtenName(beside(value, callee)) ?? '',
    ) &&
    evaluator.open(value) !== undefined
  );
}

function sourceOf(walker: Walker, receiver: Cursor, visit: Visit): Omit<Lookup, 'isOptional'> {
  const { path } = receiver;
  const within = path.length === 1 ? termOf(receiver, 'within') : undefined;
  if (within)
    return { by: 'scope', sight: sightOf(walker, within.module, visit) ?? { is: 'unknown' } };
  const kind = path.length === 1 ? termOf(receiver, 'scope')?.kind : undefined;
  const { manifest } = visit.here;
  if (kind === 'hook' && manifest)
    return { by: 'root', sight: { is: 'module', modules: [manifest] } };
  if (kind === 'app') return { by: 'root', sight: { is: 'app' } };
  if (kind === 'scope') return { by: 'scope', sight: { is: 'app' } };
  // As in `session.scope.get`.
  return { by: 'guess', sight: { is: path.at(-2) === 'scope' ? 'app' : 'unknown' } };
}

function lookUp(walker: Walker, key: Cursor, lookup: Lookup, asker: Cursor, visit: Visit): void {
  for (const value of walker.evaluator.resultsOf(key)) {
    if (termOf(value, 'entries') || termOf(value, 'kit')) continue;
    const reference = walker.references.to(value);
    if (reference) {
      // A member of anything but an imported file says little, as `key` does in `tile.key`.
      const owner = termOf(key, 'member')?.of;
      const isTelling = owner === undefined || importOf(beside(key, owner))?.name === '*';
      const name =
        (isTelling && writtenName(key)) ||
        (reference.declared?.name ?? reference.path.at(-1) ?? reference.name);
      const specifier =
        (isAtHome(key, visit) && importOf(key)?.from) ||
        (value.frame.file.owner?.role === 'app' ? undefined : value.frame.file.packageName);
      walker.needs.add(
        { is: 'service', key: reference, name, specifier: specifier?.toString(), ...lookup },
        asker,
        visit,
      );
    } else if (value.path.at(-1) !== 'entries' && lookup.by !== 'guess' && !lookup.isOptional) {
      walker.needs.add({ is: 'unknown', what: 'key' }, asker, visit);
    }
  }
  // A class that serves as a key does not run here. The code that computes a key does.
  if (termOf(key, 'call') || (lookup.by === 'guess' && !writtenName(key)))
    walker.visit(key, passing(visit));
}
