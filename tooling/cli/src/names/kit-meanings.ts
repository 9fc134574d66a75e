import { addNew } from '../add-new.ts';
import { termOf, type Cursor } from './cursor.ts';
import type { ModuleHint } from './needs.ts';
import { readComposition } from './read-composition.ts';
import { readScopeLookup, readServiceHook, requireAround, sightOf } from './read-lookups.ts';
import {
  readContribution,
  readHandler,
  readIntentMap,
  readManifest,
  readProvider,
  readShown,
  readTab,
} from './read-manifests.ts';
import {
  readAppProvider,
  readLink,
  readModuleBoundary,
  readRouteHook,
  readRouterView,
  readScopeProvider,
  readSlotView,
} from './read-views.ts';
import { passing, type Visit } from './visit.ts';
import type { KitCall, Walker } from './walker.ts';

/** Says what each use of the kit asks of an app, and keeps the declarations that faults point at. */
export class KitMeanings {
  readonly manifests = new Map<ModuleHint, KitCall>();
  /** Each `defineMessages` and `mapIntents`. */
  readonly declarations: KitCall[] = [];
  /** A manifest inside a function is another module for each call. */
  readonly #read = new Map<Cursor['term'], Set<unknown>>();

  kitCall(walker: Walker, call: KitCall): void {
    const { name, args, cursor, visit } = call;
    switch (name) {
      case 'useService':
      case 'useOptionalService':
        return readServiceHook(walker, call);
      case 'useRoute':
        return readRouteHook(walker, call);
      case 'useNavigationItems':
        return requireAround(walker, call, 'RouterView');
      case 'AppProvider':
        return readAppProvider(walker, call);
      case 'RouterView':
        return readRouterView(walker, call);
      case 'ModuleBoundary':
        return readModuleBoundary(walker, call);
      case 'ScopeProvider':
        return readScopeProvider(walker, call);
      case 'SlotView':
        return readSlotView(walker, call);
      case 'createApp':
        if (!this.#isNew(call) || !args[0]) return;
        walker.needs.add({ is: 'app', ...readComposition(walker, args[0]) }, cursor, visit);
        return walker.visit(args[0], passing(visit));
      case 'defineModule': {
        const manifest = this.#isNew(call) && readManifest(walker, call);
        if (manifest) this.manifests.set(manifest, call);
        return;
      }
      case 'singleton':
      case 'scoped':
      case 'transient':
      case 'bootable':
        return readProvider(walker, call);
      case 'contribute':
        return readContribution(walker, call);
      case 'handle':
        return readHandler(walker, call);
      case 'screen':
      case 'fill':
        return readShown(walker, call);
      case 'navigationItem':
        return readTab(walker, call);
      case 'translations':
        return walker.visit(args[0], passing(visit));
      case 'defineMessages':
      case 'mapIntents':
        if (!this.#isNew(call)) return;
        this.declarations.push(call);
        if (name === 'mapIntents') readIntentMap(walker, call);
        return;
      default:
    }
  }

  /** Returns true if it has visited the whole call. `path` is what is taken from its result. */
  method(
    walker: Walker,
    callee: Cursor,
    args: readonly Cursor[],
    visit: Visit,
    path: readonly string[],
  ): boolean {
    const [first] = args;
    const name =
      termOf(callee, 'member')?.name ?? walker.evaluator.valuesOf(callee)[0]?.path.at(-1);
    switch (name) {
      case 'to':
        readLink(walker, callee, visit, path);
        return false;
      case 'get':
      case 'find':
        return (
          first !== undefined && args.length === 1 && readScopeLookup(walker, callee, first, visit)
        );
      case 'within':
        if (
          first &&
          walker.evaluator.valuesOf(first).some((each) => walker.references.moduleAt(each))
        )
          sightOf(walker, first, visit, 'within');
        return false;
      case 'openScope':
        if (first)
          walker.needs.add({ is: 'scope', ...readComposition(walker, first) }, callee, visit);
        return false;
      default:
        return false;
    }
  }

  #isNew({ cursor: { term, frame, origin }, visit: { holder } }: KitCall): boolean {
    let called = frame;
    while (!called.args && called.outer) called = called.outer;
    const from = origin ?? holder;
    const id =
      called.args && !origin
        ? `${from?.file} ${from?.name} ${called.args.map((each) => JSON.stringify(each.term)).join()}`
        : '';
    const seen = this.#read.get(term) ?? new Set();
    this.#read.set(term, seen);
    return addNew(seen, id);
  }
}
