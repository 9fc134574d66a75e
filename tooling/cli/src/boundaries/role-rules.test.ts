import { beforeAll, describe, expect, test } from 'vitest';
import { roles } from '../workspace/roles.ts';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';
import { brokenRules } from './depcruise.fixture.ts';

const allowed: Record<string, readonly string[]> = {
  core: [],
  platform: ['core', 'platform'],
  'design-system': ['core', 'platform'],
  contract: ['core', 'platform'],
  data: ['core', 'platform', 'contract', 'data'],
  feature: ['core', 'platform', 'design-system', 'data'],
  app: ['core', 'platform', 'design-system', 'contract', 'data', 'feature'],
  tooling: roles,
};

const forms = {
  'named.ts': "import { value } from '%'; console.log(value);",
  'unused.ts': "import { value } from '%';",
  'side-effect.ts': "import '%';",
  'type-only.ts': "import type { Value } from '%';",
  'inline-type.ts': "import { type Value } from '%';",
  'import-type.ts': "export type Value = import('%').Value;",
  'dynamic.ts': "export const load = () => import('%');",
  'template.ts': 'export const load = () => import(`%`);',
  're-export.ts': "export { value } from '%';",
  'star.ts': "export * from '%';",
  'namespace.ts': "export * as all from '%';",
  'type-re-export.ts': "export type { Value } from '%';",
  'import-equals.cts': "import all = require('%');",
  'require.cjs': "require('%');",
  'plain.js': "import '%';",
  'jsdoc.js': "/** @type {import('%').Value} */\nexport let value;",
  'declaration.d.ts': "import '%';",
};
const unshipped = [
  'src/a.test.ts',
  'src/a.test-d.ts',
  'src/a.fixture.ts',
  'test/a.ts',
  'src/__tests__/a.ts',
  'vite.config.ts',
];

let broken: Record<string, string[]>;
beforeAll(() => {
  using workspace = new ScratchWorkspace();
  for (const role of roles) workspace.addPackage(role, role);
  for (const from of roles) {
    workspace.addPackage(`my-${from}`, from, roles);
    workspace.addPackage(`bare-${from}`, from);
    for (const to of roles) {
      const folder = `packages/my-${from}`;
      for (const [file, code] of Object.entries(forms)) {
        workspace.write({ [`${folder}/src/${to}/${file}`]: code.replace('%', `@sample/${to}`) });
      }
      workspace.write({
        [`packages/bare-${from}/src/${to}.ts`]: `import '@sample/${to}'; import '@sample/${to}/react';`,
        [`packages/bare-${from}/src/${to}.test.ts`]: `import '@sample/${to}';`,
        [`${folder}/src/${to}/relative.ts`]: `import '../../../${to}/src/index.ts';`,
        [`${folder}/src/${to}/some.test.ts`]: `import '@sample/${to}';`,
      });
    }
  }
  for (const path of [...unshipped, 'src/app.config.ts', 'src/latest/a.ts']) {
    workspace.write({ [`packages/my-feature/${path}`]: "import '@sample/tooling';" });
  }
  workspace.write({ 'packages/my-feature/src/through-test.ts': "import './a.fixture.ts';" });
  broken = brokenRules(workspace);
});

describe.each(roles)('a %s package', (from) => {
  for (const to of roles) {
    const may = allowed[from]!.includes(to);
    test(`${may ? 'may' : 'may not'} import a ${to} package, in any form`, () => {
      const rules = may ? [] : [to === 'tooling' ? 'no-shipped-to-tooling' : `no-${from}-to-${to}`];
      const brokenBy = (file: string) => broken[`my-${from}/src/${to}/${file}`] ?? [];

      for (const file of Object.keys(forms)) expect(brokenBy(file), file).toEqual(rules);
      expect(brokenBy('relative.ts')).toEqual(
        [...rules, 'no-relative-import-out-of-package'].toSorted(),
      );
      expect(brokenBy('some.test.ts')).toEqual(to === 'tooling' ? [] : rules);

      const undeclared = `bare-${from}/src/${to}`;
      expect(broken[`${undeclared}.ts`]).toEqual(may ? ['no-unresolved'] : rules);
      expect(broken[`${undeclared}.test.ts`]).toEqual(
        may || to === 'tooling' ? ['no-unresolved'] : rules,
      );
    });
  }
});

test.each(unshipped)('%s may import tooling', (path) => {
  expect(broken[`my-feature/${path}`]).toBeUndefined();
});

test.each(['src/app.config.ts', 'src/latest/a.ts'])('%s ships, despite its name', (path) => {
  expect(broken[`my-feature/${path}`]).toEqual(['no-shipped-to-tooling']);
});

test('shipped code cannot reach tooling through a test helper', () => {
  expect(broken['my-feature/src/through-test.ts']).toEqual(['no-shipped-to-test']);
});
