import { lines, range } from '../check/sample-packages.ts';

const serviceSource = ({ name, needs }: { name: string; needs: string[] }): string => `
export class ${name} {
  readonly #needs: unknown[];
  constructor(${needs.map((need, index) => `need${index}: ${need}`).join(', ')}) {
    this.#needs = [${needs.map((_, index) => `need${index}`).join(', ')}];
  }
  count(): number {
    return this.#needs.length;
  }
}`;

/**
 * Modules come in areas of ten. Each imports two from its own area and one from the first area. The
 * first of each area imports the last of the one before, so one chain of imports runs through all.
 */
function importsOf(n: number): number[] {
  const place = n % 10;
  const near = [1, 3].filter((back) => back <= place).map((back) => n - back);
  if (n < 10) return near;
  return place === 0 ? [n - 1, 0] : [...near, place];
}

/** Five services, which use the exports of its imports, and two intents. */
function moduleSource(n: number): string {
  const imported = importsOf(n);
  const services = range(5).map((s) => ({
    name: `Service${n}x${s}`,
    needs: s === 0 ? imported.map((m) => `Service${m}x4`) : [`Service${n}x${s - 1}`],
  }));
  return `import { defineModule, intent, singleton } from '@mortise/core';
${lines(imported, (m) => `import { module${m}, Service${m}x4 } from './module-${m}.ts';`)}
${lines(services, serviceSource)}

export const selected = intent('m${n}.selected').of<{ id: string }>();
export const closed = intent('m${n}.closed').of();

export const module${n} = defineModule({
  name: 'm${n}',
  imports: [${imported.map((m) => `module${m}`).join(', ')}],
  providers: [
${lines(services, ({ name, needs }) => `    singleton(${name}, [${needs.join(', ')}]),`)}
  ],
  exports: [Service${n}x4],
  intents: [selected, closed],
});
`;
}

/** The files of an app of `count` modules. Two mistakes are planted, in `app.ts` and `mistake.ts`. */
export function sampleModules(count: number): Record<string, string> {
  const all = range(count);
  const last = count - 1;
  return {
    ...Object.fromEntries(all.map((n) => [`module-${n}.ts`, moduleSource(n)])),
    'app.ts': `import { createApp, mapIntents } from '@mortise/core';
${lines(all, (n) => `import { module${n} } from './module-${n}.ts';`)}

export const modules = [${all.map((n) => `module${n}`).join(', ')}];
export const navigation = mapIntents(modules, {
${lines(all, (n) => `  'm${n}.selected': ({ id }) => '/m${n}/' + id.${n === last ? 'misspelt' : 'trim'}(),`)}
${lines(all, (n) => `  'm${n}.closed': () => '/',`)}
});
export const app = createApp({ modules, navigation });
`,
    'mistake.ts': `import { defineModule, singleton } from '@mortise/core';
import { module${last}, Service${last}x1, Service${last}x0 } from './module-${last}.ts';

export const usesPrivate = defineModule({
  name: 'uses-private',
  imports: [module${last}],
  providers: [singleton(Service${last}x1, [Service${last}x0])],
});
`,
  };
}
