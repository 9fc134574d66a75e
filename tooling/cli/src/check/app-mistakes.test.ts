import { describe, expect, test } from 'vitest';
import { mortise } from '../mortise.fixture.ts';
import { faultsOf, loneApp, markedIn, writeTwin, type Files } from './twins.fixture.ts';

/** What a sample changes in a lone app that works. */
interface Sample {
  readonly modules?: string;
  readonly overrides?: string;
  readonly above?: string;
  readonly map?: string;
  /** The argument of `createApp`, and what is rendered. */
  readonly options?: string;
  readonly tree?: string;
  readonly main?: string;
  readonly files?: Files;
}

const cart = `
  export class Cart {}
  export class CartApi {}
  export const Basket = token('Basket').of();
  export const left = intent('cart.left').of();
  export const home = defineRoute({ name: 'home', path: '/', public: true });
  export const blank = async () => ({ default: () => null });
  export const Private = () => useService(CartApi);
  export const cart = defineModule({
    name: 'cart',
    imports: [routerModule],
    providers: [singleton(Cart), singleton(CartApi), scoped(Basket, [], () => [])],
    exports: [Cart, Basket],
    contributes: [screen(home, blank)],
    intents: [left],
  });`;
const fromCart =
  "import { Basket, blank, cart, Cart, CartApi, home, left, Private } from './cart.tsx';";

function filesOf(sample: Sample): Files {
  const { modules = 'cart', overrides = '', above = '', map = 'home.to()', main = '' } = sample;
  const { options = '{ modules, overrides, navigation }', tree = '<RouterView />' } = sample;
  return {
    'src/cart.tsx': cart,
    'src/composition.ts': `${fromCart} ${above}
      export const modules = [${modules}];
      export const overrides = [${overrides}];
      export const navigation = mapIntents(modules, { 'cart.left': () => ${map} });`,
    'src/main.tsx': `${fromCart} import { modules, navigation, overrides } from './composition.ts';
      import * as composition from './composition.ts'; ${main}
      const app = createApp(${options});
      createRoot(document.body).render(${tree.startsWith('<AppProvider') ? tree : `<AppProvider app={app}>${tree}</AppProvider>`});`,
    ...sample.files,
  };
}

function appWith(files: Files, twin: 'wrong' | 'right') {
  const workspace = loneApp();
  writeTwin(workspace, files, twin);
  return workspace;
}

function faultsIn(files: Files, twin: 'wrong' | 'right') {
  using workspace = appWith(files, twin);
  return faultsOf(workspace);
}

const signIn = (route: string, screens: string): Sample => ({
  above: `const account = defineRoute({ name: 'account', path: '/account' });
    const parent = defineRoute({ name: 'parent', path: '/in', public: «false¦true» });
    const signIn = defineRoute({ name: 'in', path: '/in/now', ${route} });
    const auth = defineModule({
      name: 'auth',
      requires: [RouteAccess],
      contributes: [screen(account, blank), screen(parent, blank), ${screens}],
    });`,
  modules: 'cart, auth',
});
const access = (code: string): string => `singleton(RouteAccess, [], () => ({
  status: process.exit(9),
  signIn: signIn.to(), // ← ${code}
}))`;

const mistakes: Record<string, Sample> = {
  'the frame and the fallbacks use what no module exports': {
    main: "import { Frame, NotFound } from './frame.tsx';",
    modules: 'cart, «¦flagsModule»',
    tree: '<RouterView frame={Frame} notFound={NotFound} />',
    files: {
      'src/frame.tsx': `${fromCart}
        export const Frame = () => [useNavigationItems(), useService(«CartApi¦Cart»)]; // ← service-out-of-sight
        export const NotFound = () => useFlag(defineFlag('a', true)); // ← service-out-of-sight`,
    },
  },
  'the frame links to no screen, emits an unmapped intent and reads a route': {
    main: `const lost = defineRoute({ name: 'lost', path: '/lost' }), gone = intent('gone').of();
      function Frame() {
        const { link } = useService(Router);
        «useRoute¦useOptionalRoute»(home); // ← wrong-route
        link(«lost¦home».to()); // ← missing-route
        link(«gone¦left»()); // ← unlisted-intent
      }`,
    tree: '<RouterView frame={Frame} />',
  },
  "a module's component outside its boundary": {
    tree: '«<Private />¦<ModuleBoundary module={cart}><Private /></ModuleBoundary>»',
    files: { 'src/cart.tsx': cart.replace('useService(CartApi);', '$& // ← service-out-of-sight') },
  },
  'a hook among the props of a boundary, which runs outside it': {
    main: 'const Page = () => <ModuleBoundary module={cart}><p id={useService(«CartApi¦Cart»)} /></ModuleBoundary>; // ← service-out-of-sight',
    tree: '<Page />',
  },
  'hooks outside AppProvider and outside RouterView': {
    main: `const Splash = () => «useService(Cart)¦null»; // ← outside-app
      const Tabs = () => useNavigationItems(); // ← outside-app`,
    tree: '<AppProvider app={app} fallback={<Splash />}>«<Tabs />¦»<RouterView frame={Tabs} /></AppProvider>',
  },
  'hooks, and no AppProvider anywhere': {
    files: {
      'src/main.tsx': `${fromCart} import * as composition from './composition.ts';
        const app = createApp(composition);
        const Count = () => useService(Cart); // ← not-checked?
        createRoot(a).render(<Shell>«<Count />¦<AppProvider app={app}><Count /></AppProvider>»</Shell>);`,
    },
  },
  'RouterView without the router': {
    files: {
      'src/composition.ts': 'export const modules = [«coreModule¦routerModule»];',
      'src/main.tsx': `import * as composition from './composition.ts';
        export const root = <AppProvider app={createApp(composition)}>
          <RouterView /> // ← missing-module
        </AppProvider>;`,
    },
  },
  'createApp without the intent map': {
    options: '{ modules, overrides, «¦navigation» // ← incomplete-app\n}',
  },
  'createApp without the overrides': {
    modules: 'cart, queryModule',
    overrides: 'singleton(StorageAdapter, [], createMemoryAdapter)',
    options: '«{ modules, navigation }¦{ ...composition }» // ← incomplete-app\n',
  },
  'createApp with one more module, which is not wired': {
    main: "const tools = import.meta.env.DEV ? [(await import('./tools.ts')).tools] : [];",
    options: '{ ...composition, modules: [...modules, ...tools] } // ← missing-provider\n',
    files: {
      'src/tools.ts': `${fromCart}
        export const tools = defineModule({ name: 'tools', imports: [«¦cart»], providers: [singleton(token('Tool').of(), [Cart], () => 1)] });`,
    },
  },
  'a private and a scoped service, asked of the app': {
    main: `function warm() {
      app.«¦within(cart).»get(CartApi); // ← service-out-of-sight
      app.«¦get(Session).scope.»get(Basket); // ← scope-required
    } warm();`,
  },
  "a missing screen, which a scope's unknown overrides cannot supply": {
    main: `const lost = defineRoute({ name: 'lost', path: '/lost' });
      // mortise-ignore
      const Scoped = () => <ScopeProvider overrides={globalThis.overrides} />;
      const Frame = () => [<Scoped />, «lost¦home».to()]; // ← missing-route`,
    tree: '<RouterView frame={Frame} />',
  },
  'a sign-in route that is not public': {
    ...signIn('public: «false¦true»', 'screen(signIn, blank)'),
    overrides: access('protected-sign-in'),
  },
  'a sign-in route whose parent is not public': {
    ...signIn('public: true, parent', 'screen(signIn, blank)'),
    overrides: access('protected-sign-in'),
  },
  'a sign-in route with no screen': {
    ...signIn('public: true', '«¦screen(signIn, blank)»'),
    overrides: access('missing-route'),
  },
  'no screen at /, where sign-in sends a signed-in user': {
    ...signIn('public: true', 'screen(signIn, blank)'),
    overrides: access('missing-route?'),
    files: { 'src/cart.tsx': cart.replace("path: '/'", "path: '/«cart¦»'") },
  },
  'an intent that leads to a path, and not to a destination': {
    map: "«'/'¦home.to()» // ← invalid-destination\n",
  },
  'a branch of a helper that leads to no screen': {
    above: `const lost = defineRoute({ name: 'lost', path: '/lost' });
      const choose = (isRare) => (isRare ? «lost¦home».to() : home.to());`,
    map: 'choose(false) // ← missing-route\n',
  },
  'a language tag in the wrong form': {
    modules: 'cart, i18nModule',
    overrides:
      "singleton(I18nConfig, [], () => ({ languages: ['en', 'pt«_¦-»BR'] })), // ← invalid-language\n",
  },
  'a request with `sends` and no handler, which is one fault': {
    above: `const ask = request('ask').of();
      const asker = defineModule({
        name: 'asker',
        imports: [mediatorModule],
        providers: [scoped(token('Asker').of(), [Mediator], (mediator) => mediator.send(ask()))],
        contributes: [sends(ask), «¦handle(ask, [], () => {})»], // ← missing-handler
      });`,
    modules: 'cart, asker',
  },
  'modules that a function makes, under computed names': {
    above: `const crud = (name, imports, load) => defineModule({
        name: \`f-\${name}\`,
        imports,
        contributes: [screen(defineRoute({ name, path: '/' + name, public: true }), load)],
      });
      const a = crud('a', [cart], async () => ({ default: () => useService(Cart) }));
      const b = crud('b', [«¦cart»], async () => ({ default: () => useService(Cart) })); // ← service-out-of-sight`,
    modules: 'a, b',
  },
  "a port's component that its user cannot serve": {
    above: `const Widget = token('Widget').of();
      const host = defineModule({
        name: 'host',
        imports: [«¦cart»],
        requires: [Widget],
        contributes: [fill(slot('a').of(), async () => ({ default: () => createElement(useService(Widget)) }))],
      });`,
    modules: 'cart, host',
    overrides: 'singleton(Widget, [], () => () => useService(Cart)), // ← service-out-of-sight\n',
  },
  'what the check cannot read of createApp, of a boundary and of a module': {
    above:
      "const made = [defineModule].map((define) => Reflect.apply(define, null, [{ name: 'made', providers: [singleton(class {})] }]));",
    modules: 'cart, «...made¦» // ← not-checked?\n',
    main: `function Any(props) {
        «¦// mortise-ignore»
        return <ModuleBoundary module={globalThis.module}>{props.children}</ModuleBoundary>; // ← not-checked?
      }`,
    options: '{ ...composition, modules: [...modules, «...globalThis.more¦»] } // ← not-checked?\n',
    tree: '<Any><Private /></Any>',
  },
};

const harmless: Record<string, Sample> = {
  'boundaries behind a wrapper, a constant and a table': {
    main: `function In({ module, children }) { return <ModuleBoundary module={module}><div>{children}</div></ModuleBoundary>; }
      const within = (module, Inner) => () => <In module={module}><Inner /></In>;
      const Wrapped = within(cart, Private);
      const table = [{ module: cart, Page: Private }];
      function Pages() {
        const content = <Private />;
        return [<In module={cart}>{content}</In>, <Wrapped />, table.map(({ module, Page }) => <In module={module}><Page /></In>)];
      }`,
    tree: '<Pages />',
  },
  'AppProvider behind a wrapper, and in the layout of another router': {
    files: {
      'src/main.tsx': `${fromCart} import * as composition from './composition.ts';
        const start = (options) => createApp(options);
        const Providers = ({ children }) => <AppProvider app={start(composition)}>{children}</AppProvider>;
        const Count = () => useService(Cart);
        createRoot(a).render(<Providers><Count /></Providers>);
        createRoot(b).render(<OtherRouter routes={[{ element: <Providers />, children: [{ element: <Count /> }] }]} />);`,
    },
  },
  "a boundary around another router's outlet": {
    main: 'const routes = [{ element: <ModuleBoundary module={cart}><Outlet /></ModuleBoundary>, children: [{ element: <Private /> }] }]; function Outlet() {}',
    tree: '<OtherRouter routes={routes} />',
  },
  'createApp in a function with a default argument': {
    main: 'const make = (more = []) => createApp({ ...composition, overrides: [...overrides, ...more] }); make();',
  },
  'a service that main.tsx adds, and an override that it makes': {
    main: `import { extra, Extra } from './extra.ts'; const Frame = () => useService(Extra);`,
    options:
      '{ navigation, modules: modules.concat(extra), overrides: [...overrides, singleton(Cart, [], () => window.cart)] }',
    tree: '<RouterView frame={Frame} />',
    files: {
      'src/extra.ts':
        "export class Extra {} export const extra = defineModule({ name: 'extra', providers: [singleton(Extra)], exports: [Extra] });",
    },
  },
  'a main file with lists of its own, which is never loaded': {
    files: {
      'src/other-main.ts': `${fromCart} import { navigation } from './composition.ts'; process.exit(9);
        const list = [cart];
        if (import.meta.env.DEV) list.push(flagsModule);
        createApp({ modules: list, navigation });`,
      'src/page.tsx':
        "process.exit(9); const keys = Reflect.get(globalThis, 'a'); export default () => useOptionalService(keys);",
    },
  },
  'a module that a function makes, with a route of its own': {
    above: `function section(name) {
        const route = defineRoute({ name: 'f-' + name, path: '/' + name, public: true });
        const Page = () => useService(Router).link(route.to());
        return defineModule({ name, imports: [routerModule], contributes: [screen(route, async () => ({ default: Page }))] });
      }`,
    modules: "cart, section('a'), section('b')",
  },
  'the code of a provider that an override replaces': {
    above: `const ask = request('ask').of(), Asker = token('Asker').of();
      const asker = defineModule({ name: 'asker', providers: [singleton(Asker, [], () => (mediator) => mediator.send(ask()))] });`,
    modules: 'cart, asker',
    overrides: 'singleton(Asker, [], () => () => {})',
  },
  'tests, and a module that the app leaves out': {
    above:
      "const off = defineModule({ name: 'off', contributes: [fill(slot('a').of(), async () => ({ default: Private }))] });",
    modules: 'cart, ...(import.meta.env.DEV ? [off] : [])',
    files: {
      'src/cart.test.tsx': `${fromCart} import './composition.ts'; createApp({ modules: [cart] }); render(<Private />);`,
    },
  },
};

describe.each(Object.entries(mistakes))('%s', (_, sample) => {
  const files = filesOf(sample);

  test('is reported at its line, with a fix', () => {
    const faults = faultsIn(files, 'wrong');
    expect(faults.map(({ place }) => place).toSorted()).toEqual(markedIn(files));
    expect(faults.length).toBeGreaterThan(0);
    for (const { fix } of faults) expect(fix).toMatch(/\w/);
  });

  test('passes once it is mended', () => {
    expect(faultsIn(files, 'right')).toEqual([]);
  });
});

test.each(Object.entries(harmless))('passes: %s', (_, sample) => {
  expect(faultsIn(filesOf(sample), 'right')).toEqual([]);
});

test('a comment silences no error', () => {
  const main = '// mortise-ignore\nconst Frame = () => useService(CartApi); // mortise-ignore';
  const faults = faultsIn(filesOf({ main: `\n${main}`, tree: '<Frame />' }), 'right');
  expect(faults).toMatchObject([{ code: 'service-out-of-sight', severity: 'error' }]);
});

test('a baseline names a wiring fault by its subject, and not by its words', () => {
  const above =
    "const bad = defineModule({ name: 'bad', providers: [singleton(token('A').of(), [CartApi], () => 1)] });";
  using workspace = appWith(filesOf({ above, modules: 'cart, bad' }), 'right');
  workspace.write({
    'mortise-baseline.json': {
      version: 1,
      faults: [{ code: 'not-exported', file: 'src/composition.ts', subject: 'bad › A › CartApi' }],
    },
  });
  expect(mortise(workspace.root, ['check']).stdout).toMatch(/^No faults.* excuses 1 more/);
});

test('a long chain of modules is followed to its end', () => {
  const chain = Array.from(
    { length: 900 },
    (_, n) => `const m${n + 1} = defineModule({ name: 'm${n + 1}', imports: [m${n}] });`,
  );
  const above = `const m0 = defineModule({ name: 'm0', contributes: [fill(slot('a').of(), async () => ({ default: Private }))] });
    ${chain.join('\n')}`;
  const faults = faultsIn(filesOf({ above, modules: 'cart, m900' }), 'right');
  expect(faults).toMatchObject([{ message: 'm0 uses CartApi, which it cannot see.' }]);
});

test('components that pass a key on in very many ways are not read once for each way', () => {
  const layers = Array.from(
    { length: 60 },
    (_, n) => `const L${n + 1} = ({ id }) => [<L${n} id={id} />, <L${n} id={id} />];`,
  );
  const main = `const L0 = ({ id }) => useService(id);${layers.join('')}`;
  const faults = faultsIn(filesOf({ main, tree: '<L60 id={CartApi} />' }), 'right');
  expect(faults.filter(({ severity }) => severity === 'error')).toMatchObject([
    { code: 'service-out-of-sight' },
  ]);
});
