import type { App, AppOptions, Fault, Module, Provider } from '@mortise/core';
import type { Need } from '../names/needs.ts';
import type { Addition, Core } from './additions.ts';
import type { LoadedApp } from './loaded-app.ts';
import type { AppFault } from './protocol.ts';
import { withImports } from './shapes.ts';
import { notChecked } from './words.ts';

interface Composed {
  readonly app?: App;
  readonly faults: readonly Fault[];
}

/** `createApp` checks the whole graph, and runs no factory. */
export function compose(core: Core, options: AppOptions): Composed {
  try {
    return { app: core.createApp(options), faults: [] };
  } catch (error) {
    return { faults: faultsIn(error) };
  }
}

/** Checks what the app's own `createApp` call and each scope are given, as the kit will when they run. */
export async function checkCompositions(
  core: Core,
  app: LoadedApp,
  entry: Composed,
): Promise<AppFault[]> {
  const live = new Set<Need>([...app.needs('app'), ...app.needs('scope')]);
  const additions = app.additions.filter(({ need }) => live.has(need));
  const faults: AppFault[] = [];
  let root = entry.app;

  for (const addition of additions.filter(({ need }) => need.is === 'app')) {
    if (addition.unread.size === 0 && isSame(addition, app.options)) continue;
    const composed = compose(core, addition);
    const found = composed.faults.filter(
      (fault) => !entry.faults.some(({ message }) => message === fault.message),
    );
    faults.push(...judgeCall(app, addition, found));
    if (app.options.modules.every((module) => addition.modules.includes(module)))
      root = composed.app ?? root;
  }

  const scopes = additions.filter(({ need }) => need.is === 'scope');
  for (const scope of scopes) {
    if (scope.unread.size > 0) faults.push(cannotRead(app, scope, 'this scope'));
    else if (root && !app.mayHaveMore('modules') && !app.mayHaveMore('overrides', 'app')) {
      // It may lie inside any other scope, so a fault counts only if none of those would mend it.
      const alone = await faultsOfScope(core, root, scope.modules, scope.overrides);
      const others = scopes.flatMap(({ modules }) => modules);
      const nested =
        alone.length > 0 ? await faultsOfScope(core, root, others, scope.overrides) : [];
      const lasting = alone.filter((fault) =>
        nested.some(({ message }) => message === fault.message),
      );
      faults.push(...certain(scope, lasting).map((fault) => app.faultAt(scope.need, fault)));
    }
  }
  return faults;
}

function judgeCall(app: LoadedApp, call: Addition, found: readonly Fault[]): AppFault[] {
  const { modules, overrides = [], navigation } = app.options;
  const { need } = call;
  const given = new Set<unknown>([
    ...withImports(call.modules),
    ...call.overrides.map(({ key }) => key),
  ]);
  const lacks = (what: string, fix: string, isWarning: boolean): AppFault =>
    app.faultAt(need, {
      code: 'incomplete-app',
      isWarning,
      subject: { name: what },
      message: `createApp is not given the \`${what}\` that the app's entry exports.\n${fix}`,
    });
  const passIt = (what: string): string =>
    `Pass \`${what}\` too, as in \`createApp({ modules, overrides, navigation })\`.`;
  const hasIntents = withImports(call.modules).some(({ intents }) => intents.length > 0);

  const faults: AppFault[] = [];
  let rest = call.unread.size === 0 ? certain(call, found) : [];
  if (navigation && need.navigation.length === 0 && hasIntents) {
    faults.push(lacks('navigation', passIt('navigation'), false));
    rest = rest.filter(({ code }) => code !== 'unmapped-intent');
  }
  if (call.unread.size > 0) return [...faults, cannotRead(app, call, 'createApp')];

  const left = overrides.filter(({ key }) => !given.has(key));
  const isLeft = ({ subject }: Fault): boolean =>
    left.some(({ key }) => key.name === subject?.needs);
  const isWhole = modules.every((module) => given.has(module));
  if (rest.some(isLeft) || (left.length > 0 && isWhole))
    faults.push(lacks('overrides', passIt('overrides'), !rest.some(isLeft)));
  if (!isWhole)
    faults.push(
      lacks(
        'modules',
        'The check speaks for the entry. Pass all of its modules, or take those out of it.',
        true,
      ),
    );
  return [
    ...faults,
    ...rest.filter((fault) => !isLeft(fault)).map((fault) => app.faultAt(need, fault)),
  ];
}

function cannotRead(app: LoadedApp, { need }: Addition, who: string): AppFault {
  const fix = 'Give it constants from files that load in Node.';
  return notChecked(app, need, who, `all that ${who} is given`, fix);
}

const certain = ({ hasChoices }: Addition, faults: readonly Fault[]): Fault[] =>
  faults.filter(({ code }) => !hasChoices || !code.startsWith('duplicate-'));

function isSame(call: Addition, { modules, overrides = [], navigation }: AppOptions): boolean {
  const isEqual = (a: readonly unknown[], b: readonly unknown[]): boolean =>
    new Set([...a, ...b]).size === Math.min(new Set(a).size, new Set(b).size);
  return (
    call.navigation === navigation &&
    isEqual(call.modules, modules) &&
    isEqual(call.overrides, overrides)
  );
}

/** A scope that passes its checks starts its factories. One override that is sure to be refused prevents that. */
async function faultsOfScope(
  core: Core,
  app: App,
  modules: readonly Module[],
  overrides: readonly Provider[],
): Promise<Fault[]> {
  const name = 'mortise-check-stop';
  const stop = core.singleton(core.token(name).of(), [], () => undefined);
  const faults = await app
    .openScope({ modules, overrides: [...overrides, stop] })
    .then(() => [], faultsIn);
  return faults.filter(({ message }) => !message.includes(name));
}

function faultsIn(error: unknown): Fault[] {
  if (error instanceof Error && 'faults' in error) return error.faults as Fault[];
  throw error;
}
