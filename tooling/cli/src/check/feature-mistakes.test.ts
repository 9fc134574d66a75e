import { beforeAll, describe, expect, test } from 'vitest';
import { harmless, mistakes, shared, unknowns, type Sample } from './feature-mistakes.fixture.ts';
import { faultsOf, kitWorkspace, markedIn, writeTwin, type Files } from './twins.fixture.ts';

// The samples are the features of one app, so that one check judges them all.
const samples = Object.entries({ ...mistakes, ...unknowns, ...harmless }).map(
  ([title, sample], index) => {
    const name = `f${index}`;
    return { title, name, map: sample.map?.replaceAll('$', name), files: filesOf(name, sample) };
  },
);

function filesOf(name: string, sample: Sample): Files {
  const {
    view = 'export default () => null;',
    above = '',
    imports = '',
    contributes = '',
    fields = '',
  } = sample;
  const files = {
    'routes.ts': "export const route = defineRoute({ name: '$', path: '/$', public: true });",
    'view.tsx': view,
    'index.ts': `import { route } from './routes.ts'; ${above}
      export default defineModule({
        name: '$',
        imports: [routerModule, ${imports}],
        contributes: [screen(route, () => import('./view.tsx')), ${contributes}],
        ${fields}
      });`,
    ...sample.files,
  };
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [
      `packages/${name}/src/${path}`,
      text.replaceAll(/\$(?!\{)/g, name),
    ]),
  );
}

function checkTwin(twin: 'wrong' | 'right') {
  using workspace = kitWorkspace();
  const names = samples.map(({ name }) => name);
  workspace.addPackage('d-cart', 'data');
  workspace.addPackage('hooks', 'design-system', ['d-cart']);
  for (const name of names) workspace.addPackage(name, 'feature', ['d-cart', 'hooks']);
  workspace.addPackage('web', 'app', ['d-cart', ...names], {
    mortise: { role: 'app', entry: 'src/index.ts' },
  });
  const app = `import { cartData } from '@sample/d-cart';
    ${names.map((name) => `import ${name} from '@sample/${name}';`).join('\n')}
    export const modules = [cartData, queryModule, i18nModule, flagsModule, ${names.join(', ')}];
    export const overrides = [
      singleton(StorageAdapter, [], createMemoryAdapter),
      singleton(I18nConfig, [], () => ({ languages: ['en', 'de'] })),
    ];
    export const navigation = mapIntents(modules, Object.assign({}, ${samples.map(({ map = '' }) => `{ ${map} }`).join()}));`;
  writeTwin(
    workspace,
    Object.assign(
      { 'packages/web/src/index.ts': app },
      shared,
      ...samples.map(({ files }) => files),
    ),
    twin,
  );
  return faultsOf(workspace).filter(
    ({ code }) =>
      !['unused-dependency', 'no-file-cycle'].includes(code) &&
      !code.startsWith('no-design-system'),
  );
}

let wrong: ReturnType<typeof checkTwin>;
let right: ReturnType<typeof checkTwin>;
beforeAll(() => {
  [wrong, right] = [checkTwin('wrong'), checkTwin('right')];
});

const within = (faults: typeof wrong, name: string) =>
  faults.filter(({ file }) => file.startsWith(`packages/${name}/`));
const faultIn = (title: string) =>
  within(wrong, samples.find((each) => each.title === title)!.name)[0];

describe.each(samples.filter(({ title }) => !(title in harmless)))('$title', ({ name, files }) => {
  test('is reported at its line, with a fix', () => {
    const faults = within(wrong, name);
    expect(faults.map(({ place }) => place).toSorted()).toEqual(markedIn(files));
    expect(faults.length).toBeGreaterThan(0);
    for (const { fix } of faults) expect(fix).toMatch(/\w/);
  });

  test('passes once it is mended', () => {
    expect(within(right, name)).toEqual([]);
  });
});

test.each(samples.filter(({ title }) => title in harmless))('passes: $title', ({ name }) => {
  expect(within(right, name)).toEqual([]);
});

test('no fault is put on the app or on a shared package', () => {
  expect([...wrong, ...right].filter(({ file }) => !/^packages\/f\d/.test(file))).toEqual([]);
});

test('a fault names the hook that it comes through, and the manifest to import', () => {
  expect(faultIn('useQuery without its module')).toMatchObject({
    message: 'f0 uses Queries (through useQuery), which it cannot see.',
    fix: 'Add queryModule, from @mortise/state, to its `imports`.',
  });
  expect(faultIn('a component of an installed, minified library')).toMatchObject({
    message: expect.stringContaining('uses Theme (through Themed)'),
    fix: 'Add themeModule, from cart-ui, to its `imports`.',
  });
});
