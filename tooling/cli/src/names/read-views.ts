// What the kit's components and the router's hooks mean for the code below them.
import { memberAt, type Cursor } from './cursor.ts';
import type { Setting } from './needs.ts';
import { readComposition } from './read-composition.ts';
import { requireAround, sightOf } from './read-lookups.ts';
import { passing, uncertain, type Visit } from './visit.ts';
import type { KitCall, Walker } from './walker.ts';

export function readAppProvider(walker: Walker, call: KitCall): void {
  const { cursor, visit } = call;
  walker.needs.add({ is: 'module', module: { names: ['core'] }, by: 'AppProvider' }, cursor, visit);
  const inner = under(walker, visit, { inside: 'app' });
  // These two show when there is no app yet, and sooner or later they do show.
  readProps(walker, call, { children: inner, fallback: visit, failed: visit });
}

export function readRouterView(walker: Walker, call: KitCall): void {
  const { cursor, visit } = call;
  requireAround(walker, call, 'AppProvider');
  walker.needs.add(
    { is: 'module', module: { names: ['router'] }, by: 'RouterView' },
    cursor,
    visit,
  );
  const inner = under(walker, visit, { inside: 'router', page: { is: 'none' } });
  readProps(walker, call, { frame: inner, fallback: inner, notFound: inner, failed: inner });
}

export function readModuleBoundary(walker: Walker, call: KitCall): void {
  const {
    args: [props],
    visit,
  } = call;
  const sight =
    props &&
    sightOf(walker, memberAt(props, 'module'), { ...visit, here: visit.below }, 'ModuleBoundary');
  readProps(walker, call, { children: sight ? under(walker, visit, { sight }) : visit });
}

export function readScopeProvider(walker: Walker, call: KitCall): void {
  const {
    args: [props],
    cursor,
    visit,
  } = call;
  requireAround(walker, call, 'AppProvider');
  if (props) walker.needs.add({ is: 'scope', ...readComposition(walker, props) }, cursor, visit);
  readProps(walker, call, { children: under(walker, visit, { isScoped: true }) });
}

export function readSlotView(walker: Walker, call: KitCall): void {
  const {
    args: [props],
    cursor,
    visit,
  } = call;
  requireAround(walker, call, 'AppProvider');
  const shown = { ...visit, here: visit.below };
  for (const slot of walker.references.toAll(props && memberAt(props, 'slot')))
    if (slot) walker.needs.add({ is: 'slot', slot }, cursor, shown);
  readProps(walker, call, {});
}

export function readRouteHook(walker: Walker, { args: [route], cursor, visit }: KitCall): void {
  const origin = `${cursor.frame.file.path} ${visit.site.file} ${visit.site.line}`;
  const routes = walker.references.toAll(route);
  const inner = routes.length > 1 ? uncertain(visit) : visit;
  for (const each of routes)
    walker.needs.add(
      each ? { is: 'route', route: each, origin } : { is: 'unknown', what: 'route' },
      cursor,
      inner,
    );
}

/** `route.to(…)`. `path` is what is taken from the destination. */
export function readLink(
  walker: Walker,
  callee: Cursor,
  visit: Visit,
  path: readonly string[],
): void {
  for (const { origin, ...method } of walker.evaluator.resultsOf(callee)) {
    const route: Cursor = {
      ...method,
      path: method.path.slice(0, -1),
      origin: origin && { ...origin, path: origin.path.slice(0, -1) },
    };
    const isTo = method.path.at(-1) === 'to' && (!origin || origin.path.at(-1) === 'to');
    if (isTo) walker.use(route, path[0] === 'address' ? 'address' : 'link', callee, visit);
  }
}

function under(walker: Walker, visit: Visit, changes: Partial<Setting>): Visit {
  return { ...visit, below: walker.derive(visit.below, changes) };
}

/** Visits the props that are rendered as `rendered` says, and any other as a value that is passed on. */
function readProps(
  walker: Walker,
  { args: [props], visit }: KitCall,
  rendered: Record<string, Visit>,
): void {
  if (!props) return;
  for (const [name, inner] of Object.entries(rendered)) walker.visit(memberAt(props, name), inner);
  walker.visitProps(props, (name) =>
    name === undefined || Object.hasOwn(rendered, name) ? undefined : passing(visit),
  );
}
