import type { Module } from '@mortise/core';
import type { Unknown } from '../names/needs.ts';
import type { LoadedApp } from './loaded-app.ts';
import type { AppFault } from './protocol.ts';
import { withImports } from './shapes.ts';
import { notChecked, through } from './words.ts';

const manifestNames: Readonly<Record<string, string>> = {
  core: 'coreModule',
  router: 'routerModule',
};

const unknowns: Record<Unknown, [what: string, fix: string]> = {
  key: ['which service is asked for here', 'Name the key, or pass it as an argument.'],
  route: ['which route is read here', 'Name the route, or pass it as an argument.'],
  module: ['which module this is', 'Name the module, or pass it as an argument.'],
  value: [
    'which intent, route or message this is',
    'Declare it as a constant, or write its name out.',
  ],
  library: [
    'what this needs of the app, since it comes from a file that is no ES module',
    'Use an ES module in its place.',
  ],
};

/** What must be around a hook or a component, and each place that the check cannot see into. */
export function checkSurroundings(app: LoadedApp): AppFault[] {
  const outside = app.needs('outside').map((need) =>
    app.faultAt(need, {
      code: 'outside-app',
      subject: { name: need.hook, needs: need.component },
      message: `${need.hook} is used${through(need)} outside <${need.component}>.\nMove it to a component that is rendered inside.`,
    }),
  );
  const unknown = app
    .needs('unknown')
    .map((need) => notChecked(app, need, need.what, ...unknowns[need.what]));
  return [
    ...outside,
    ...missingProvider(app),
    ...missingModules(app),
    ...unknown,
    ...unfoundModules(app),
  ];
}

/** The app may yet render one where no name leads. */
function missingProvider(app: LoadedApp): AppFault[] {
  if (app.needs('app').length === 0 || app.needs('module').some(({ by }) => by === 'AppProvider'))
    return [];
  if (app.needs('outside').length > 0) return [];
  const need = app
    .needs('service')
    .find(
      ({ by, setting }) => by === 'hook' && !setting.manifest && setting.sight.is !== 'carried',
    );
  return need
    ? [
        notChecked(
          app,
          need,
          'AppProvider',
          'where AppProvider is rendered around this',
          'Render it around the app.',
        ),
      ]
    : [];
}

function missingModules(app: LoadedApp): AppFault[] {
  const given = app.additions.flatMap(({ need, modules }) => (need.is === 'app' ? modules : []));
  const atRoot = new Set(withImports([...app.options.modules, ...given]));
  const isOfScope = (module: Module | undefined): boolean =>
    module !== undefined && !atRoot.has(module);
  return app.needs('module').flatMap((need) => {
    const { module: hint, by } = need;
    const name = hint.names[0] ?? hint.value?.name ?? '';
    const found = app.modulesOf(hint);
    if (found.length > 0) {
      const isSafe =
        by !== 'ModuleBoundary' ||
        need.setting.isScoped ||
        !found.every(isOfScope) ||
        isOfScope(app.moduleOf(need));
      return isSafe
        ? []
        : notChecked(
            app,
            need,
            name,
            `whether this is inside the scope that adds ${name}`,
            'Render it below that ScopeProvider.',
          );
    }
    return app.faultAt(need, {
      code: 'missing-module',
      subject: { name },
      isWarning: app.mayHaveMore('modules'),
      message: `${by}${through(need)} needs the module ${name}, which is not in the app.\nAdd ${hint.value?.name ?? manifestNames[name] ?? 'it'} to the app's \`modules\`.`,
    });
  });
}

/** A module that no name led to has had none of its code checked. */
function unfoundModules(app: LoadedApp): AppFault[] {
  const found = new Set(
    app.manifests.flatMap((hint) =>
      hint.isOfKit ? withImports(app.modulesOf(hint)) : app.modulesOf(hint),
    ),
  );
  return app.modules
    .filter(
      (module) => !found.has(module) && module.providers.length + module.contributes.length > 0,
    )
    .map(({ name }) => ({
      code: 'not-checked',
      isWarning: true,
      module: name,
      subject: { name },
      message: `The check cannot tell where the module ${name} is declared, so it does not follow its code.\nDeclare it as a constant, with \`defineModule\`.`,
    }));
}
