// Each sample is written once, and stands for two apps: one with a mistake, and its mended twin.
// `«wrong¦right»` is where they differ, and `// ← code` marks each line that must have a fault.
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { check } from '../mortise.fixture.ts';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';

export type Files = Record<string, string>;

const kit = {
  core: import.meta.resolve('@mortise/core/package.json'),
  i18n: import.meta.resolve('@mortise/i18n/package.json'),
  react: import.meta.resolve('@mortise/react/package.json'),
  router: import.meta.resolve('@mortise/router/package.json'),
  state: import.meta.resolve('@mortise/state/package.json'),
};

/** What a sample may use without importing it. */
const known = {
  '@mortise/core':
    'bootable collection contribute coreModule createApp createMemoryAdapter CurrentScope defineFlag defineModule disabled flagsModule handle intent mapIntents Mediator MediatorMiddleware mediatorModule Navigation optional query request scoped sends Session SessionOverrides singleton slot StorageAdapter token transient',
  '@mortise/i18n': 'defineMessages I18nConfig i18nModule translations',
  '@mortise/i18n/react': 'translated useMessages',
  '@mortise/react':
    'AppProvider fill ModuleBoundary ScopeProvider SlotView useFlag useOptionalService useService',
  '@mortise/router':
    'defineRoute navigationItem replacing RouteAccess RouteGuards Router routerModule RouterView screen useNavigationItems useOptionalRoute useRoute',
  '@mortise/state': 'queryModule',
  '@mortise/state/react': 'useQuery',
  react: 'createElement lazy memo useMemo',
};

/** On the first line, so that the other lines keep their numbers. */
function withKitImports(text: string): string {
  const imports = Object.entries(known).flatMap(([specifier, names]) => {
    const isUsed = (name: string): boolean =>
      new RegExp(`(?<![.\\w'/-])${name}\\b(?![:'])`).test(text);
    const used = names.split(' ').filter(isUsed);
    return used.length > 0 ? `import { ${used.join(', ')} } from '${specifier}';` : [];
  });
  return imports.join('') + text;
}

/** A workspace with the real kit installed. */
export function kitWorkspace(): ScratchWorkspace {
  const workspace = new ScratchWorkspace();
  for (const [name, url] of Object.entries(kit))
    workspace.link(`node_modules/@mortise/${name}`, dirname(fileURLToPath(url)));
  workspace.link(
    'node_modules/react',
    join(dirname(fileURLToPath(kit.react)), 'node_modules/react'),
  );
  return workspace;
}

/** One app with the real kit installed, whose entry is `src/composition.ts`. */
export function loneApp(): ScratchWorkspace {
  const workspace = kitWorkspace();
  workspace.delete('pnpm-workspace.yaml');
  const mortise = { role: 'app', entry: 'src/composition.ts' };
  workspace.write({ 'package.json': { name: 'web', type: 'module', mortise } });
  return workspace;
}

export function writeTwin(
  workspace: ScratchWorkspace,
  files: Files,
  twin: 'wrong' | 'right',
): void {
  for (const [path, text] of Object.entries(files)) {
    const chosen = text.replaceAll(/«([^¦]*)¦([^»]*)»/g, twin === 'wrong' ? '$1' : '$2');
    workspace.write({ [path]: /\.tsx?$/.test(path) ? withKitImports(chosen) : chosen });
  }
}

/** The marked faults, as `severity code file:line`. A question mark stands for a warning. */
export function markedIn(files: Files): string[] {
  return Object.entries(files)
    .flatMap(([path, text]) =>
      text.split('\n').flatMap((line, index) => {
        const codes = /\/\/ ← (.*)/.exec(line)?.[1]!.split(' ') ?? [];
        return codes.map(
          (code) =>
            `${code.endsWith('?') ? 'warning' : 'error'} ${code.replace('?', '')} ${path}:${index + 1}`,
        );
      }),
    )
    .toSorted();
}

export function faultsOf(workspace: ScratchWorkspace) {
  return check(workspace).faults.map((fault) => ({
    ...fault,
    place: `${fault.severity} ${fault.code} ${fault.file}:${fault.line}`,
  }));
}
