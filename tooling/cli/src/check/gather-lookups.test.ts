import { expect, test } from 'vitest';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';
import { checkWorkspace } from './check-workspace.ts';
import { gatherLookups } from './gather-lookups.ts';

test.each([
  ['#screens/cart.tsx', 'screens/cart.tsx'],
  ['./screens', 'screens/index.js'],
  ['./screens/', 'screens/index.tsx'],
])('a lookup behind an import of %s belongs to the module', async (specifier, screen) => {
  using scratch = new ScratchWorkspace();
  scratch.addPackage('f-cart', 'feature', [], { imports: { '#*': './src/*' } });
  scratch.write({
    'packages/f-cart/src/index.ts': `import { defineModule } from '@mortise/core';
      defineModule({ name: 'f-cart', contributes: [() => import('${specifier}'), () => import('#gone.ts')] });`,
    [`packages/f-cart/src/${screen}`]: "import { Cart, useService } from 'kit'; useService(Cart);",
  });
  expect(gatherLookups((await checkWorkspace(scratch.root, false)).workspace)).toMatchObject({
    'packages/f-cart/src/index.ts': [{ key: { name: 'Cart' } }],
  });
});
