import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ScratchWorkspace } from './workspace/scratch-workspace.fixture.ts';

export const bin = join(import.meta.dirname, '../bin/mortise.js');
export const preset = `import { defineBoundaries } from ${JSON.stringify(new URL('index.ts', import.meta.url))};`;

/** Runs the real command, from source. */
export function mortise(cwd: string, args: string[], env: object = {}): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, ['--conditions=@mortise/source', bin, ...args], {
    cwd,
    env: {
      ...process.env,
      GITHUB_ACTIONS: undefined,
      GITHUB_WORKSPACE: undefined,
      NO_COLOR: '1',
      ...env,
    },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
}

interface Reported {
  code: string;
  severity: string;
  file: string;
  line: number;
  message: string;
  fix: string;
  apps: string[];
}

/** The faults of `mortise check --json`, and each as `code file:line`. */
export function check({ root }: ScratchWorkspace, ...args: string[]) {
  const { stdout, stderr, status } = mortise(root, ['check', '--json', ...args]);
  if (!stdout) throw new Error(stderr);
  const { faults }: { faults: Reported[] } = JSON.parse(stdout);
  const places = faults.map(
    ({ code, file, line }) => `${code} ${file.replace('packages/', '')}:${line}`,
  );
  return { status, faults, places };
}

/** A sample app on the real kit, with one of each fault that only loading it can show. */
export function faultyApp(): ScratchWorkspace {
  const workspace = new ScratchWorkspace();
  const kit = [
    import.meta.resolve('@mortise/core/package.json'),
    import.meta.resolve('@mortise/i18n/package.json'),
    import.meta.resolve('@mortise/react/package.json'),
    import.meta.resolve('@mortise/router/package.json'),
  ].map((url) => dirname(fileURLToPath(url)));
  for (const [index, name] of ['core', 'i18n', 'react', 'router'].entries())
    workspace.link(`node_modules/@mortise/${name}`, kit[index]!);
  workspace.link('node_modules/react', join(kit[2]!, 'node_modules/react'));

  workspace.addPackage('d-cart', 'data');
  workspace.addPackage('f-cart', 'feature', ['d-cart']);
  workspace.addPackage('f-help', 'feature', ['d-cart']);
  workspace.addPackage('web', 'app', ['f-cart', 'f-help'], {
    mortise: { role: 'app', entry: './src/index.ts' },
  });
  workspace.write({
    'packages/d-cart/src/index.ts': `import { defineModule, singleton, slot, token } from '@mortise/core';
      export const Cart = token('Cart').of();
      export const Prices = token('Prices').of();
      export const badge = slot('badge');
      export const cartData = defineModule({
        name: 'd-cart',
        providers: [
          singleton(Cart, [Prices], () => process.exit(9)),
        ],
        exports: [Cart],
      });`,
    'packages/f-cart/src/index.ts': `import { defineModule, intent } from '@mortise/core';
      import { defineMessages, translations } from '@mortise/i18n';
      import { defineRoute, routerModule, screen } from '@mortise/router';
      import './icon';
      export const cartRoute = defineRoute({ name: 'cart', path: '/cart', public: true });
      export const lostRoute = defineRoute({ name: 'lost', path: '/lost/:id', public: true });
      const messages = defineMessages('f-cart', () => import('./en.ts'), { de: () => import('./de.ts') });
      export const cartModule = defineModule({
        name: 'f-cart',
        imports: [routerModule],
        contributes: [translations(messages), screen(cartRoute, () => import('./screen.tsx'))],
        intents: ['fine', 'off', 'branch', 'helped', 'opaque', 'forgotten'].map((name) => intent('cart.' + name).of()),
      });`,
    'packages/f-cart/src/icon.tsx': `import styles from './icon.module.css';
      import picture from './icon.svg';
      console.log('noise'); setInterval(() => {}, 1000);
      export const icon = <img className={styles.icon.trim()} src={picture} alt={import.meta.env.MODE} />;`,
    'packages/f-cart/src/icon.module.css': '.icon {}',
    'packages/f-cart/src/icon.svg': '<svg />',
    'packages/f-cart/src/en.ts': "export default { title: 'Cart', total: 'Total {sum}' };",
    'packages/f-cart/src/de.ts': "\nexport default {\n  total: 'Summe {betrag}',\n};",
    'packages/f-cart/src/screen.tsx': "export { default } from './total.tsx';",
    'packages/f-cart/src/total.tsx': `import { useOptionalService, useService as use } from '@mortise/react';
      import { Router } from '@mortise/router';
      import { Cart } from '@sample/d-cart';
      export default () => [use(Router), useOptionalService(Cart),
        use(Cart)];`,
    'packages/f-help/src/index.ts': `import { defineModule } from '@mortise/core';
      import { defineRoute, screen } from '@mortise/router';
      import { badge, type Cart } from '@sample/d-cart';
      export const fills = [badge];
      const helpRoute = defineRoute({ name: 'help', path: '/Cart/', public: true });
      export const helpModule = defineModule({
        name: 'f-help',
        contributes: [screen(helpRoute, async () => ({}))],
      });`,
    'packages/web/src/index.ts': `import { defineModule, disabled, mapIntents, singleton, token } from '@mortise/core';
      import { I18nConfig, i18nModule } from '@mortise/i18n';
      import { cartModule, cartRoute, lostRoute } from '@sample/f-cart';
      import { helpModule } from '@sample/f-help';
      import { ledgerModule } from './modules/d-ledger/index.ts';
      export const modules = [i18nModule, cartModule, helpModule, ledgerModule];
      export const overrides = [
        singleton(I18nConfig, [], () => (process.exit(9), { languages: ['en', 'de', 'fr'] })),
        singleton(token('Stray').of(), [], () => process.exit(9)),
      ];
      const toLost = (item) => lostRoute.to({ id: item.ids[0].trim() });
      export const navigation = mapIntents(modules, {
        'cart.fine': () => cartRoute.to(),
        'cart.off': disabled,
        'cart.branch': ({ id }) => (id === 'rare' ? lostRoute.to({ id }) : cartRoute.to()),
        'cart.helped': ({ item }) => toLost(item),
        'cart.opaque': (node) => { while (node.parent) node = node.parent; },
      });`,
    'packages/web/src/modules/d-ledger/index.ts': `import { defineModule } from '@mortise/core';
      import { cartData } from '@sample/d-cart';
      export const ledgerModule = defineModule({ name: 'd-ledger', imports: [cartData] });`,
  });
  workspace.link('node_modules/@sample/d-cart', 'packages/d-cart');
  return workspace;
}
