// The source of the generated packages. A feature or a data package has 20 files, as the shop's do.
export interface SamplePackage {
  readonly name: string;
  readonly role: 'data' | 'feature' | 'app';
  /** Packages of the workspace. */
  readonly uses: readonly string[];
  /** By path, under `src`. */
  readonly files: Readonly<Record<string, string>>;
}

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
export const lines = <T>(items: readonly T[], line: (item: T) => string): string =>
  items.map(line).join('\n');
const filesOf = (count: number, file: (n: number) => [string, string]): Record<string, string> =>
  Object.fromEntries(range(count).map(file));

const logic = (name: string): string => `
export interface ${name}Row {
  readonly id: string;
  readonly label: string;
  readonly amount: number;
}

/** The labels of the rows above a limit, the largest first. */
export function rank${name}(rows: readonly ${name}Row[], limit: number): string[] {
  const totals = new Map<string, number>();
  for (const { label, amount } of rows) totals.set(label, (totals.get(label) ?? 0) + amount);
  return [...totals]
    .filter(([, total]) => total > limit)
    .toSorted((a, b) => b[1] - a[1])
    .map(([label, total]) => \`\${label}: \${total.toFixed(2)}\`);
}
`;

const testOf = (name: string, path: string): string => `import assert from 'node:assert';
import { test } from 'node:test';
import { rank${name} } from './${path}';

test('ranks nothing', () => assert.deepEqual(rank${name}([], 0), []));
`;

/** Five services, each with a model. All but the first ten packages build on an earlier one. */
export function dataPackage(n: number): SamplePackage {
  const base = n < 10 ? undefined : Math.floor(n / 3) - 3;
  const service = (s: number): string => `Store${n}x${s}`;
  const below = (s: number): string | undefined =>
    s > 0 ? service(s - 1) : base === undefined ? undefined : `Store${base}x4`;
  return {
    name: `d-${n}`,
    role: 'data',
    uses: base === undefined ? [] : [`d-${base}`],
    files: {
      'index.ts': `export { data${n} } from './module.ts';\nexport { ${service(4)} } from './store-4.ts';\n`,
      'module.ts': `import { defineModule, scoped } from '@mortise/core';
${base === undefined ? '' : `import { data${base}, ${below(0)} } from '@sample/d-${base}';`}
${lines(range(5), (s) => `import { ${service(s)} } from './store-${s}.ts';`)}

export const data${n} = defineModule({
  name: 'd-${n}',
  imports: [${base === undefined ? '' : `data${base}`}],
  providers: [
${lines(range(5), (s) => `    scoped(${service(s)}, [${below(s) ?? ''}]),`)}
  ],
  exports: [${service(4)}],
});
`,
      ...filesOf(5, (s) => [
        `store-${s}.ts`,
        `import { ok, type Result } from '@mortise/core';
import { rankModel${s}, type Model${s}Row } from './model-${s}.ts';
${s > 0 ? `import type { ${below(s)} } from './store-${s - 1}.ts';` : ''}

export class ${service(s)} {
  readonly #rows: Model${s}Row[] = [];
  readonly below: unknown;

  constructor(below?: ${s > 0 ? below(s) : 'unknown'}) {
    this.below = below;
  }

  top(limit: number): Result<string[], never> {
    return ok(rankModel${s}(this.#rows, limit));
  }
}
`,
      ]),
      ...filesOf(5, (s) => [`model-${s}.ts`, logic(`Model${s}`)]),
      ...filesOf(5, (s) => [`model-${s}.test.ts`, testOf(`Model${s}`, `model-${s}.ts`)]),
      ...filesOf(3, (s) => [`sample-${s}.fixture.ts`, logic(`Sample${s}`)]),
    },
  };
}

/** A route, an intent, messages in two languages, and a lazy screen whose parts use two stores. */
export function featurePackage(n: number, dataCount: number): SamplePackage {
  const data = [n % dataCount, (n + 7) % dataCount];
  const catalog = (word: string): string =>
    `export default {\n${lines(range(10), (m) => `  text${m}: '${word} ${m}: {count, number}',`)}\n} as const;\n`;
  return {
    name: `f-${n}`,
    role: 'feature',
    uses: data.map((d) => `d-${d}`),
    files: {
      'index.ts': `export { feature${n} } from './module.ts';\nexport { route${n} } from './routes.ts';\n`,
      'routes.ts': `import { defineRoute } from '@mortise/router';

export const route${n} = defineRoute({ name: 'page${n}', path: '/page${n}/:id', public: true });
`,
      'intents.ts': `import { intent } from '@mortise/core';

export const selected = intent('f${n}.selected').of<{ id: string }>();
`,
      'messages.ts': `import { defineMessages } from '@mortise/i18n';

export const messages = defineMessages('f-${n}', () => import('./en.ts'), { de: () => import('./de.ts') });
`,
      'en.ts': catalog('Sample'),
      'de.ts': catalog('Beispiel'),
      'module.ts': `import { defineModule } from '@mortise/core';
import { translations } from '@mortise/i18n';
import { routerModule, screen } from '@mortise/router';
${lines(data, (d) => `import { data${d} } from '@sample/d-${d}';`)}
import { selected } from './intents.ts';
import { messages } from './messages.ts';
import { route${n} } from './routes.ts';

export const feature${n} = defineModule({
  name: 'f-${n}',
  imports: [routerModule, ${data.map((d) => `data${d}`).join(', ')}],
  intents: [selected],
  contributes: [translations(messages), screen(route${n}, () => import('./screen.tsx'))],
});
`,
      'screen.tsx': `${lines(range(8), (p) => `import { Part${p} } from './part-${p}.tsx';`)}

export default function Screen() {
  return (
    <main>
${lines(range(8), (p) => `      <Part${p} />`)}
    </main>
  );
}
`,
      ...filesOf(8, (p) => [
        `part-${p}.tsx`,
        `import { useService } from '@mortise/react';
import { Router } from '@mortise/router';
import { Store${data[p % 2]}x4 } from '@sample/d-${data[p % 2]}';
import { useState } from 'react';
import { selected } from './intents.ts';
${logic(`Part${p}`)}
export function Part${p}() {
  const [limit, setLimit] = useState(0);
  const { link } = useService(Router);
  const labels = useService(Store${data[p % 2]}x4).top(limit).unwrapOr([]);
  return (
    <section>
      <button onClick={() => setLimit(limit + 1)}>Fewer</button>
      {labels.map((id) => <a key={id} {...link(selected({ id }))}>{id}</a>)}
    </section>
  );
}
`,
      ]),
      ...filesOf(4, (p) => [`part-${p}.test.tsx`, testOf(`Part${p}`, `part-${p}.tsx`)]),
    },
  };
}

/** Lists every feature, and maps each one's intent to the next one's route. */
export function appPackage(featureCount: number): SamplePackage {
  const features = range(featureCount);
  return {
    name: 'web',
    role: 'app',
    uses: features.map((n) => `f-${n}`),
    files: {
      'index.ts': `import { mapIntents, singleton } from '@mortise/core';
import { I18nConfig, i18nModule } from '@mortise/i18n';
${lines(features, (n) => `import { feature${n}, route${n} } from '@sample/f-${n}';`)}

export const modules = [i18nModule, ${features.map((n) => `feature${n}`).join(', ')}];
export const overrides = [singleton(I18nConfig, [], () => ({ languages: ['en', 'de'] }))];
export const navigation = mapIntents(modules, {
${lines(features, (n) => `  'f${n}.selected': ({ id }) => route${(n + 1) % featureCount}.to({ id }),`)}
});
`,
      ...filesOf(19, (n) => [`shell-${n}.ts`, logic(`Shell${n}`)]),
    },
  };
}
