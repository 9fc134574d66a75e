import { cruise } from 'dependency-cruiser';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineBoundaries } from '../boundaries/define-boundaries.ts';
import { roles } from '../workspace/roles.ts';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';
import { excuse } from './excuse.ts';
import { checkImports } from './check-imports.ts';
import { open } from './import-faults.fixture.ts';

const names = ['a', 'b', 'c', 'd'];
const files = [
  'index.ts',
  'one.ts',
  'view.tsx',
  'one.test.ts',
  'modules/f-x/index.ts',
  'modules/f-x/inner.ts',
  'modules/d-y/index.ts',
];
const name = fc.constantFrom(...names);
const file = fc.constantFrom(...files);
const form = fc.constantFrom(
  "import '%';",
  "import type { T } from '%';",
  "export * from '%';",
  "void import('%');",
  "require('%');",
  "type U = import('%').U;",
);
/** Each takes the way from the importer up to its `src`. */
const specifier = fc.oneof(
  { weight: 4, arbitrary: file.map((to) => (up: string) => up + to) },
  { weight: 3, arbitrary: name.map((to) => () => `@sample/${to}`) },
  fc.tuple(name, file).map(
    ([to, path]) =>
      () =>
        `@sample/${to}/src/${path}`,
  ),
  fc.tuple(name, file).map(
    ([to, path]) =>
      (up: string) =>
        `${up}../../${to}/src/${path}`,
  ),
  fc
    .constantFrom('react', 'hooks', 'axios', 'plain', 'node:fs', 'absent', './gone.ts', '#own')
    .map((to) => () => to),
);
const workspaces = fc.record({
  packages: fc.array(
    fc.record({
      role: fc.constantFrom(...roles, 'app', 'feature', 'data', 'entity'),
      uses: fc.subarray(names),
      hasExports: fc.boolean(),
    }),
    { minLength: 4, maxLength: 4 },
  ),
  hoisted: fc.subarray(names),
  ofRoot: fc.subarray(names, { maxLength: 1 }),
  imports: fc.array(fc.tuple(name, file, form, specifier), {
    minLength: 30,
    maxLength: 100,
    size: 'max',
  }),
  isolateData: fc.boolean(),
});

function write({ packages, hoisted, ofRoot, imports }): ScratchWorkspace {
  const workspace = new ScratchWorkspace();
  for (const library of ['react', 'axios', 'plain']) workspace.addLibrary(library);
  workspace.addLibrary('hooks', { peerDependencies: { react: '*' } });
  for (const [index, { role, uses, hasExports }] of packages.entries()) {
    const own = names[index];
    workspace.addPackage(
      own,
      role,
      uses.filter((each) => each !== own),
      {
        devDependencies: { hooks: '*' },
        imports: { '#own': './src/one.ts' },
        ...(!hasExports && { exports: undefined, main: 'src/index.ts' }),
      },
    );
    for (const path of files) {
      const up = '../'.repeat(path.split('/').length - 1) || './';
      const lines = new Map(
        imports
          .filter(([inPackage, inFile]) => inPackage === own && inFile === path)
          .map(([, , code, to]) => [to(up), code.replace('%', to(up))]),
      );
      workspace.write({ [`packages/${own}/src/${path}`]: [...lines.values()].join('\n') });
    }
  }
  for (const each of new Set([...hoisted, ...ofRoot]))
    workspace.link(`node_modules/@sample/${each}`, `packages/${each}`);
  const devDependencies = Object.fromEntries(
    ofRoot.map((each) => [`@sample/${each}`, 'workspace:*']),
  );
  workspace.write({ 'package.json': { devDependencies } });
  return workspace;
}

function reachedFrom(start: string, targets: Map<string, string[]>): Set<string> {
  const reached = new Set([start]);
  for (const each of reached) for (const target of targets.get(each) ?? []) reached.add(target);
  return reached;
}

test('dependency-cruiser and the check find the same violations in any workspace', async () => {
  const seen = new Set<string>();
  await fc.assert(
    fc.asyncProperty(workspaces, async (sample) => {
      using scratch = write(sample);
      const options = {
        isolateData: sample.isolateData,
        mayImport: { entity: ['core'] },
        banned: { data: ['plain'] },
      };
      const { options: settings, ...ruleSet } = defineBoundaries({
        ...options,
        root: scratch.root,
      });
      const { output } = await cruise(['.'], {
        ...settings,
        validate: true,
        ruleSet: { ...ruleSet, options: settings },
      });
      const theirs = output.summary.violations.filter(
        ({ rule }) => !rule.name.startsWith('no-package-cycle'),
      );
      const workspace = open(scratch, options);
      const ours = workspace.evaluator.evaluate(workspace.graph);
      for (const { rule } of ours) seen.add(rule.name);

      expect(
        new Set(
          ours
            .filter(({ isCycle }) => !isCycle)
            .map(
              ({ rule, file: from, chain }) =>
                `${rule.name} ${from} ${chain.at(-1)?.target ?? from}`,
            ),
        ),
      ).toEqual(
        new Set(
          theirs
            .filter(({ cycle }) => !cycle)
            .map(({ rule, from, to }) => `${rule.name} ${from} ${to}`),
        ),
      );

      // Each tells a tangle of cycles by cycles of its own choice, but the imports in it are the same.
      const targets = new Map(
        output.modules.map(({ source, dependencies }) => [
          source,
          dependencies.map(({ resolved }) => resolved),
        ]),
      );
      const onCycles = [...targets].flatMap(([from, all]) =>
        all.filter((to) => reachedFrom(to, targets).has(from)).map((to) => `${from} ${to}`),
      );
      expect(
        new Set(
          ours
            .filter(({ isCycle }) => isCycle)
            .flatMap(({ chain }) =>
              chain.map(({ target }, index) => `${chain.at(index - 1).target} ${target}`),
            ),
        ),
      ).toEqual(new Set(onCycles));

      // The first release wrote dependency-cruiser's choice into baselines.
      const entries = theirs
        .filter(({ cycle }) => cycle)
        .map(({ rule, from, unresolvedTo }) => ({
          code: rule.name,
          file: from,
          subject: unresolvedTo,
        }));
      const cycles = checkImports(workspace).filter(({ cycle }) => cycle);
      expect(excuse(cycles, entries)).toEqual({ remaining: [], stale: new Set() });
    }),
    { seed: 1, numRuns: 30, endOnFailure: true },
  );
  expect([...seen]).toEqual(
    expect.arrayContaining([
      'no-feature-to-feature',
      'no-react-in-data',
      'no-file-cycle',
      'no-import-past-entry',
      'no-import-past-index',
      'no-undeclared-package',
      'no-shipped-to-tooling',
      'no-unresolved',
    ]),
  );
});
