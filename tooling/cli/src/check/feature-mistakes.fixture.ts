import type { Files } from './twins.fixture.ts';

/**
 * One feature. Its manifest has a screen, `view.tsx`, on the route `route` of `routes.ts`, and
 * imports the router. `$` stands for the feature's name, which keeps names apart in the app.
 */
export interface Sample {
  /** The screen. */
  readonly view?: string;
  /** More of the manifest: its `imports`, its `contributes`, other fields, and the code above it. */
  readonly imports?: string;
  readonly contributes?: string;
  readonly fields?: string;
  readonly above?: string;
  /** Entries of the app's intent map. */
  readonly map?: string;
  readonly files?: Files;
}

const cart = "import { Cart, cartData } from '@sample/d-cart';";
const needsCart = { above: cart, imports: '«¦cartData»' };
const words = "export const words = defineMessages('$', { hi: 'Hi' }, { de: { hi: 'Hallo' } });";
const lost = "export const lost = defineRoute({ name: '$-lost', path: '/$/lost', public: true });";
const lostRoute = {
  above: "import { lost } from './lost.ts';",
  contributes: '«¦screen(lost, async () => ({ default: () => null }))»',
  files: { 'lost.ts': lost },
};
const unlisted = {
  above: "import { left } from './intents.ts';",
  fields: 'intents: [«¦left»]',
  map: "«¦'$.left': disabled»",
};
const left = "export const left = intent('$.left').of();";
const ask = "export const ask = request('$.ask').of();";
const unhandled = { imports: 'mediatorModule', contributes: '«¦handle(ask, [], () => {})»' };

/** Packages that the samples share. */
export const shared: Files = {
  'packages/d-cart/src/index.ts': `
    export class Cart {}
    export class CartApi {}
    export const Basket = token('Basket').of();
    export const cartData = defineModule({
      name: 'd-cart',
      providers: [singleton(CartApi), singleton(Cart), scoped(Basket, [], () => [])],
      exports: [Cart, Basket],
    });`,
  'packages/hooks/src/index.ts': "export * from './cart.tsx'; export * as all from './cart.tsx';",
  'packages/hooks/src/cart.tsx': `import { Cart } from '@sample/d-cart';
    export const useCart = () => useService(Cart);
    export const double = (n) => n * 2;
    export const Count = memo(() => useCart().length);
    export const hooks = { useCart, double };
    export function Menu() { return null; }
    Menu.Count = Count;
    export function useAny(key) { return useService(key); }
    export const hookFor = (key) => () => useAny(key);
    export function Go({ route }) { return <a {...useService(Router).link(route.to())} />; }
    export const First = () => [<Second />, <Count />], Second = () => <First />;
    export const page = (route, load) => screen(route, load);`,
  'node_modules/cart-ui/package.json': JSON.stringify({
    name: 'cart-ui',
    type: 'module',
    exports: { types: './index.d.ts', default: './index.js' },
    peerDependencies: { '@mortise/react': '*' },
  }),
  'node_modules/cart-ui/index.d.ts': 'export {};',
  'node_modules/cart-ui/index.js': `import { defineModule as m, singleton as s, token as t } from '@mortise/core';
    import { useService as u } from '@mortise/react';
    import { jsx as j } from 'react/jsx-runtime';
    const a = t('Theme').of(), b = m({ name: 'theme', providers: [s(a, [], () => 1)], exports: [a] });
    function c() { return u(a); }
    const d = () => j('p', { children: j(c, {}) }), e = () => j('hr', {});
    export { b as themeModule, d as Themed, e as Plain };`,
  'node_modules/wrapper/package.json': JSON.stringify({
    name: 'wrapper',
    type: 'module',
    dependencies: { 'cart-ui': '*' },
  }),
  'node_modules/wrapper/index.js': "export { Themed as Wrapped } from 'cart-ui';",
  'node_modules/old-ui/package.json': JSON.stringify({
    name: 'old-ui',
    dependencies: { '@mortise/react': '*' },
  }),
  'node_modules/old-ui/index.js': 'exports.Old = () => null;',
};

/** Each has a fault, and its twin has none. */
export const mistakes: Record<string, Sample> = {
  'useQuery without its module': {
    view: 'export default () => useQuery({}).data; // ← service-out-of-sight',
    imports: '«¦queryModule»',
  },
  'useMessages without its module': {
    view: `import { words } from './words.ts';
      export default function View() {
        return useMessages(words)('hi'); // ← service-out-of-sight
      }`,
    above: "import { words } from './words.ts';",
    imports: '«¦i18nModule»',
    contributes: 'translations(words)',
    files: { 'words.ts': words },
  },
  'useFlag without its module': {
    view: `const flag = defineFlag('$', false);
      export default () => useFlag(flag); // ← service-out-of-sight`,
    imports: '«¦flagsModule»',
  },
  'a hook of the workspace, through `export *` and under another name': {
    ...needsCart,
    view: `import { useCart as useIt } from '@sample/hooks';
      export default () => useIt(); // ← service-out-of-sight`,
  },
  'a component behind `memo`, in a namespace': {
    ...needsCart,
    view: `import { all } from '@sample/hooks';
      export default () => <p><all.Count /></p>; // ← service-out-of-sight`,
  },
  'a hook that is taken from an object': {
    ...needsCart,
    view: `import { hooks } from '@sample/hooks';
      const { useCart } = hooks;
      export default () => useCart(); // ← service-out-of-sight`,
  },
  'a component on a component': {
    ...needsCart,
    view: `import { Menu } from '@sample/hooks';
      export default () => <Menu.Count />; // ← service-out-of-sight`,
  },
  'a hook at the far end of a cycle, which a second screen joins halfway': {
    ...needsCart,
    view: "import { A } from './cycle.tsx'; export default () => <A />;",
    contributes: "fill(slot('$').of(), () => import('./fill.tsx'))",
    files: {
      'fill.tsx': `import { Second } from '@sample/hooks';
        export default () => <Second />; // ← service-out-of-sight`,
      'cycle.tsx': `import { First } from '@sample/hooks';
        export const A = () => <First />; // ← service-out-of-sight`,
    },
  },
  'a key that is passed to a hook': {
    ...needsCart,
    view: `${cart} import { useAny } from '@sample/hooks';
      export default () => useAny(Cart); // ← service-out-of-sight`,
  },
  'a hook that a function makes': {
    ...needsCart,
    view: `${cart} import { hookFor } from '@sample/hooks';
      const useCart = hookFor(Cart); // ← service-out-of-sight
      export default () => useCart();`,
  },
  'a part that `lazy` loads by its name': {
    ...needsCart,
    view: `const Part = lazy(() => import('./part.tsx').then((all) => ({ default: all.Part })));
      export default () => <Part />;`,
    files: {
      'part.tsx': `${cart} class Unused {}
        export const Part = () => useService(Cart); // ← service-out-of-sight
        export default () => useService(Unused);`,
    },
  },
  'a part that a template or a glob loads': {
    ...needsCart,
    view: `const parts = import.meta.glob('./globbed/*.tsx');
      const load = (name) => import(\`./parts/\${name}.tsx\`);
      export default ({ name }) => [createElement(lazy(() => load(name))), lazy(parts[name])];`,
    files: {
      'parts/a.tsx': `${cart} export default () => useService(Cart); // ← service-out-of-sight`,
      'globbed/a.tsx': `${cart} export default () => useService(Cart); // ← service-out-of-sight`,
    },
  },
  'a component of an installed, minified library': {
    view: `import { Themed } from 'cart-ui';
      export default () => <Themed />; // ← service-out-of-sight`,
    above: "import { themeModule } from 'cart-ui';",
    imports: '«¦themeModule»',
  },
  'a library that uses the kit only through another': {
    view: `import { Wrapped } from 'wrapper';
      export default () => <Wrapped />; // ← service-out-of-sight`,
    above: "import { themeModule } from 'cart-ui';",
    imports: '«¦themeModule»',
  },
  "another module's private service": {
    view: `import { Cart, CartApi } from '@sample/d-cart';
      export default () => useService(«CartApi¦Cart»); // ← service-out-of-sight`,
    above: cart,
    imports: 'cartData',
  },
  'a class beside a screen that needs a browser': {
    view: `window.addEventListener('load', () => {});
      «class Draft {}¦import { Draft } from './draft.ts';»
      export default () => useService(Draft); // ← service-out-of-sight`,
    above: "import { Draft } from './draft.ts';",
    fields: 'providers: [scoped(Draft)]',
    files: { 'draft.ts': 'export class Draft {}' },
  },
  'a class that its file does not export': {
    above: 'class Draft {} const Inline = () => useService(Draft); // ← service-out-of-sight',
    contributes: "navigationItem({ to: route.to(), label: 'Tab', icon: Inline })",
    fields: 'providers: [«¦scoped(Draft)»]',
  },
  'a slot fill, a badge and a label': {
    above: `${cart} import { Badge } from './badge.tsx'; ${words}`,
    imports: '«¦cartData, i18nModule»',
    contributes: `fill(slot('$').of(), () => import('./fill.tsx')), translations(words),
      navigationItem({ to: route.to(), icon: () => null, badge: Badge,
        label: translated(words, 'hi') }), // ← service-out-of-sight
      `,
    files: {
      'fill.tsx': `${cart} export default () => useService(Cart); // ← service-out-of-sight`,
      'badge.tsx': `${cart} export const Badge = () => useService(Cart); // ← service-out-of-sight`,
    },
  },
  'a hook in a branch, a callback and a local constant': {
    ...needsCart,
    view: `${cart} const A = () => useService(Cart); // ← service-out-of-sight
      const B = () => useService(Cart); // ← service-out-of-sight
      class C { render() { return <D />; } }
      function D() { const unused = useService(Cart); } // ← service-out-of-sight
      export default function View({ list }) {
        let shown;
        if (list) shown = list.map((item) => <A key={item} />);
        const kinds = { b: B, c: C };
        const Kind = kinds[list.kind];
        return <>{shown}<Kind /></>;
      }`,
  },
  'hooks before a `map`, and parts that are pushed': {
    ...needsCart,
    view: `${cart} const A = () => useService(Cart).lines.map(() => <hr />); // ← service-out-of-sight
      const B = () => useService(Cart); // ← service-out-of-sight
      export default function View() { const parts = [<A />]; parts.push(<B />); return parts; }`,
  },
  'a private service, asked of a scope in a service': {
    above: `import { Cart, CartApi, cartData } from '@sample/d-cart';
      const create = (scope) => () => scope.get(«CartApi¦Cart»); // ← service-out-of-sight
      const other = (session) => () => session.scope.get(«CartApi¦Cart»); // ← service-out-of-sight`,
    imports: 'cartData, coreModule',
    fields:
      "providers: [singleton(token('$').of(), [CurrentScope], create), singleton(token('$2').of(), [Session], other)]",
  },
  'a private service, asked of a scope that a class holds': {
    above: `import { Cart, CartApi, cartData } from '@sample/d-cart';
      class A { constructor(private session) {} run() { this.session.scope.get(«CartApi¦Cart»); } } // ← service-out-of-sight
      class B { #from; constructor(from) { this.#from = from; } run() { this.#from.get(«CartApi¦Cart»); } } // ← service-out-of-sight`,
    imports: 'cartData, coreModule',
    fields: 'providers: [singleton(A, [Session]), scoped(B, [CurrentScope])]',
  },
  'a scoped service in a helper of onStart': {
    above: `import { Basket, Cart, cartData } from '@sample/d-cart';
      const warm = ({ get }) => get(«Basket¦Cart»); // ← scope-required`,
    imports: 'cartData',
    fields: 'onStart: (context) => warm(context)',
  },
  'a screen that a function picks from its file': {
    ...needsCart,
    view: `const pick = (name) => (all) => ({ default: all[name] });
      export default lazy(() => import('./part.tsx').then(pick('Part')));`,
    files: {
      'part.tsx': `${cart} export const Part = () => useService(Cart); // ← service-out-of-sight`,
    },
  },
  'keys as rest arguments': {
    ...needsCart,
    view: `${cart} const useAll = (...keys) => keys.map((key) => useService(key)); // ← service-out-of-sight
      export default () => useAll(Router, Cart);`,
  },
  'a scoped service in onStart': {
    above: "import { Basket, cartData } from '@sample/d-cart';",
    imports: 'cartData, coreModule',
    fields: `onStart({ get }) {
      «get¦get(Session).scope.get»(Basket); // ← scope-required
    }`,
  },
  'a link to an intent that is not listed': {
    ...unlisted,
    view: `import { left } from './intents.ts';
      export default () => <a {...useService(Router).link(left())} />; // ← unlisted-intent`,
    files: { 'intents.ts': left },
  },
  'an intent that a service emits': {
    above: `import { left } from './intents.ts';
      class Flow {
        constructor(router) { this.router = router; }
        end() { this.router.emit(left()); } // ← unlisted-intent
      }`,
    fields: 'providers: [singleton(Flow, [Router])], intents: [«¦left»]',
    map: unlisted.map,
    files: { 'intents.ts': left },
  },
  'an intent that a helper makes, and that is passed on': {
    view: `import { events } from './events.ts';
      const Button = ({ event }) => useService(Router).emit(event());
      export default () => <Button event={events.left} />; // ← unlisted-intent`,
    above: "«¦import { events } from './events.ts';»",
    fields: 'intents: [«¦events.left»]',
    map: unlisted.map,
    files: {
      'events.ts': `const make = (...names) => Object.fromEntries(names.map((name) => [name, intent('$.' + name).of()]));
        export const events = make('left', 'unused');`,
    },
  },
  'a link to a route with no screen': {
    ...lostRoute,
    view: `import { lost } from './lost.ts';
      export default () => useService(Router).navigate(replacing(lost.to())); // ← missing-route`,
  },
  'a link that a shared component makes': {
    ...lostRoute,
    view: `import { lost } from './lost.ts'; import { Go } from '@sample/hooks';
      export default () => <Go route={lost} />; // ← missing-route`,
  },
  'links from a list of routes': {
    ...lostRoute,
    view: `import { lost } from './lost.ts'; import { route } from './routes.ts';
      const steps = [{ route }, { route: lost }];
      export default ({ link }) => steps.map((step) => <a {...link(step.route.to())} />); // ← missing-route`,
  },
  'a tab and a guard that lead to no screen': {
    ...lostRoute,
    contributes: `navigationItem({ to: lost.to(), label: 'Tab', icon: () => null }), // ← missing-route
      contribute(RouteGuards, () => lost.to()), // ← missing-route
      ${lostRoute.contributes}`,
  },
  "useRoute with another screen's route": {
    view: `import { lost } from './lost.ts'; import { route } from './routes.ts';
      export default () => useRoute(«lost¦route»); // ← wrong-route`,
    above: lostRoute.above,
    contributes: 'screen(lost, async () => ({ default: () => null }))',
    files: lostRoute.files,
  },
  'useRoute in a part that two screens always show': {
    view: "import { Part } from './part.tsx'; export default () => <Part />;",
    above: `${lostRoute.above} import { page } from '@sample/hooks';`,
    contributes: "page(lost, () => import('./other.tsx'))",
    files: {
      'lost.ts': lost,
      'other.tsx': "import { Part } from './part.tsx'; export default () => <div><Part /></div>;",
      'part.tsx': `import { route } from './routes.ts';
        export const Part = () => «useRoute¦useOptionalRoute»(route); // ← wrong-route`,
    },
  },
  'useRoute in a badge, and in the fill of another page': {
    view: "import { place } from './slot.ts'; export default () => <SlotView slot={place} />;",
    above: `${lostRoute.above} import { place } from './slot.ts';
      const Badge = () => «useRoute¦useOptionalRoute»(route); // ← wrong-route
      const Fill = () => useRoute(«lost¦route»); // ← wrong-route`,
    contributes: `screen(lost, async () => ({ default: () => null })), fill(place, async () => ({ default: Fill })),
      navigationItem({ to: route.to(), label: 'Tab', icon: Badge })`,
    files: { 'lost.ts': lost, 'slot.ts': "export const place = slot('$').of();" },
  },
  'a schema that wants a parameter that the path lacks': {
    above: `const validate = (input) => input.id ? { value: input } : { issues: [{ path: ['id'] }] };
      const item = defineRoute({ name: '$-item', path: '/$/:«key¦id»', public: true, params: { '~standard': { validate } } });`,
    contributes: `
      screen(item, async () => ({ default: () => null })), // ← invalid-route
    `,
  },
  'a request with no handler and no `sends`': {
    ...unhandled,
    view: `import { ask } from './ask.ts';
      export default function View() {
        const mediator = useService(Mediator);
        return <button onClick={() => mediator.send(ask())} />; // ← missing-handler
      }`,
    above: "import { ask } from './ask.ts';",
    files: { 'ask.ts': ask },
  },
  'a query that a service sends': {
    ...unhandled,
    above: `const ask = query('$.ask').of();
      const create = (mediator) => async () => { const answer = await mediator.send(ask()); }; // ← missing-handler`,
    fields: "providers: [scoped(token('$').of(), [Mediator], create)]",
  },
  'a scope with an override that nothing asks for': {
    view: `${cart} const Stray = token('Stray').of();
      export default () => <ScopeProvider overrides={[singleton(«Stray¦Cart», [], () => 1)]} />; // ← unknown-override`,
  },
  'a scope with a module that lacks a provider': {
    view: `import { added } from './added.ts';
      export default () => <ScopeProvider modules={[added]} />; // ← missing-provider`,
    files: {
      'added.ts': `${cart} const Own = token('Own').of();
        export const added = defineModule({ name: '$-added', imports: [«¦cartData»], providers: [bootable(Own, [Cart], () => process.exit(9))] });`,
    },
  },
  'overrides for the session that nothing asks for': {
    above: "const load = async () => (await import('./demo.ts')).demo;",
    contributes: `
      contribute(SessionOverrides, load), // ← unknown-override
    `,
    files: {
      'demo.ts': `${cart} export const demo = [singleton(«token('Stray').of()¦Cart», [], () => 1)];`,
    },
  },
  'a boundary for a module that is not in the app': {
    view: `${cart} const absent = defineModule({ name: '$-absent' });
      export default () => <ModuleBoundary module={«absent¦cartData»} />; // ← missing-module`,
  },
  'a broken message in a catalog that is not contributed': {
    view: `import { words } from './words.ts';
      export default () => useMessages(words)('hi'); // ← unlisted-messages?`,
    above: "import { words } from './words.ts';",
    imports: 'i18nModule',
    contributes: '«¦translations(words)»',
    files: {
      'words.ts':
        "export const words = defineMessages('$', () => import('./en.ts'), { de: { hi: 'Hallo' } });",
      'en.ts': `export default {
        hi: 'Hi«{¦»', // ← invalid-message
      };`,
    },
  },
};

/** The check cannot tell, and says so. The twin silences the warning, or spells the code out. */
export const unknowns: Record<string, Sample> = {
  'a computed key': {
    view: `export default function View({ keys }) {
      «¦// mortise-ignore: the keys are all ambient»
      return useService(keys.first); // ← not-checked?
    }`,
  },
  'a computed route': {
    view: 'export default ({ route }) => useRoute(route); «¦/* mortise-ignore */» // ← not-checked?',
  },
  'an intent whose name is computed': {
    view: `export default function View({ name }) {
      const event = intent(name).of();
      useService(Router).emit(event()); «¦/* mortise-ignore */» // ← not-checked?
    }`,
  },
  'useRoute in screens that a loop pairs with their routes': {
    above: `${lost} const other = defineRoute({ name: '$-other', path: '/$/other', public: true });
      const Page = () => «useRoute¦useOptionalRoute»(other); // ← not-checked?
      const table = [[lost, async () => ({ default: Page })], [other, async () => ({ default: () => null })]];`,
    contributes: '...table.map(([each, load]) => screen(each, load))',
  },
  'a boundary for a module that only some scope adds': {
    view: `import { added } from './added.ts';
      const Part = () => <ModuleBoundary module={added} />; // ← not-checked?
      export default () => [<ScopeProvider modules={[added]}><Part /></ScopeProvider>, «<Part />¦»];`,
    files: { 'added.ts': "export const added = defineModule({ name: '$-added' });" },
  },
  'a library in CommonJS': {
    view: `import { Old } from 'old-ui';
      export default () => <p>
        «¦{/* mortise-ignore */}»
        <Old /> // ← not-checked?
      </p>;`,
  },
  "a child's route that a parent reads only at times": {
    view: `import { child } from './child.ts';
      const Crumb = () => «useRoute¦useOptionalRoute»(child); // ← not-checked?
      export default ({ outlet }) => outlet && <Crumb />;`,
    above: "import { child } from './child.ts';",
    contributes: 'screen(child, async () => ({ default: () => null }))',
    files: {
      'child.ts': `import { route } from './routes.ts';
        export const child = defineRoute({ name: '$-child', path: '/$/child', parent: route, public: true });`,
    },
  },
  'the bare address of a route with no screen': {
    ...lostRoute,
    view: `import { lost } from './lost.ts';
      export default () => <a href={origin + lost.to().address} />; // ← not-checked?`,
  },
};

/** Each works as it is. */
export const harmless: Record<string, Sample> = {
  "a harmless name, and none of its neighbours' needs": {
    view: `import { double, hooks, all, Menu } from '@sample/hooks'; import { Plain } from 'cart-ui';
      export default () => [double(1), hooks.double(2), all.double(3), <Menu />, <Plain />];`,
  },
  'code that nothing uses': {
    view: `${cart} export const Dead = () => useService(Cart); const AlsoDead = memo(Dead);
      export default () => null;`,
  },
  'a local name that hides an import': {
    view: `import { useCart } from '@sample/hooks';
      export default function View({ useService: use }) { { const useCart = () => 1; return useCart(); } }`,
  },
  'optional services, collections and their entries': {
    view: `${cart} const Widgets = collection('$').of();
      function Widget({ entry }) { return <ModuleBoundary module={entry.module}>{useService(entry.key)}</ModuleBoundary>; }
      export default () => [useOptionalService(Cart), useService(Widgets), useService(Navigation),
        useService(Widgets.entries).map((entry) => <Widget entry={entry} />)];`,
  },
  'a map whose keys are classes': {
    view: `import { CartApi } from '@sample/d-cart'; const sizes = new Map();
      export default () => sizes.get(CartApi);`,
  },
  'an intent that is asked about first': {
    view: `${left} export default () => useService(Navigation).has(left) && useService(Router).link(left());`,
  },
  'a query that is only watched, and one that a middleware answers': {
    above: `const [watched, answered] = [query('$.watched').of(), query('$.answered').of()];
      const create = (mediator) => [mediator.lastAnswer(watched()), mediator.send(answered())];`,
    imports: 'mediatorModule',
    fields: "providers: [scoped(token('$').of(), [Mediator], create)]",
    contributes:
      'contribute(MediatorMiddleware, (message, next) => (message.type === answered ? 1 : next()))',
  },
  "a parent's route, and a route that is only compared": {
    above: `${lost} const child = defineRoute({ name: '$-child', path: '/$/child', parent: route, public: true });`,
    contributes: `screen(child, async () => ({ default: () => [useRoute(route), useRoute(child), useOptionalRoute(lost)] })),
      contribute(RouteGuards, (to) => (to.route === lost ? route.to() : undefined))`,
  },
  'a module that a scope adds, and its private service': {
    view: `import { added, Own } from './added.ts'; const Inner = () => useService(Own);
      export default () => <ScopeProvider modules={[added]}><ModuleBoundary module={added}><Inner /></ModuleBoundary></ScopeProvider>;`,
    files: {
      'added.ts': `export class Own {} export const added = defineModule({ name: '$-added', providers: [scoped(Own)] });`,
    },
  },
  'screens from a table': {
    above: `${lost} const table = [[lost, async () => ({ default: () => useRoute(lost) })]];`,
    contributes: '...table.map(([each, load]) => screen(each, load))',
  },
  'one member, picked by a constant, an enum or an argument': {
    view: `import { CartApi } from '@sample/d-cart';
      const keys = { a: Router, b: CartApi }, first = 'a';
      enum Names { A = 'a' }
      const useNamed = (name) => useService(keys[name]);
      const named = (load, name) => lazy(async () => ({ default: (await load())[name] }));
      const picked = (load, name) => lazy(() => load().then((all) => ({ default: all[name] })));
      const Part = named(() => import('./parts.tsx'), 'A'), Other = picked(() => import('./parts.tsx'), 'A');
      export default () => [useService(keys[first]), useService(keys[Names.A]), useNamed('a'), <Part />, <Other />];`,
    files: { 'parts.tsx': `${cart} export const A = () => null, B = () => useService(Cart);` },
  },
  'one member of what a function returns': {
    view: `${cart} const makeHooks = () => ({ useRouter: () => useService(Router), useCart: () => useService(Cart) });
      const { useRouter } = makeHooks();
      export default () => useRouter();`,
  },
  'a boundary in a class component, and a key as a default argument': {
    view: `import { CartApi, cartData } from '@sample/d-cart';
      class In extends Object { render() { return <ModuleBoundary module={cartData}>{this.props.children}</ModuleBoundary>; } }
      const useKey = (key = CartApi) => useService(key);
      const Inner = () => useKey();
      export default () => <In><Inner /></In>;`,
  },
  'a screen that another only fetches ahead': {
    view: "export default () => <a onFocus={() => void import('./other.tsx')} />;",
    above: lostRoute.above,
    contributes: "screen(lost, () => import('./other.tsx'))",
    files: {
      'lost.ts': lost,
      'other.tsx': "import { lost } from './lost.ts'; export default () => useRoute(lost);",
    },
  },
  'keys that a helper makes, and a key behind an alias': {
    view: "import { keys, Alias } from './keys.ts'; export default () => [useService(keys.a), useService(Alias)];",
    above: "import { keys } from './keys.ts';",
    fields: 'providers: [singleton(keys.a, [], () => 1)]',
    files: {
      'keys.ts':
        "const make = () => ({ a: token('$').of() }); export const keys = make(); export const Alias = keys.a;",
    },
  },
  'names that are given new values, and made of themselves': {
    view: `const tree = { left: useService, right: null };
      export default function View(given) {
        let [node, props, list] = [tree.right, { a: Router }, []];
        while (node) node = given.a ? node.left : node.right;
        props = { ...props, b: 1 };
        list = [...list, <p {...props} />];
        const loop = () => loop.again.more;
        return [node, list, loop];
      }`,
  },
  'a file that exports itself as a namespace': {
    view: "import { Self } from './self.ts'; export default () => Object.keys(Self);",
    files: {
      'self.ts': "export * as Self from './self.ts'; export const use = () => useService(Router);",
    },
  },
  'functions that call each other': {
    view: `const Tree = ({ nodes }) => nodes.map((node) => <Branch node={node} />);
      function Branch({ node }) { const a = () => b(); const b = () => a() + useService(Router); return <Tree nodes={a()} />; }
      export default Tree;`,
  },
};
