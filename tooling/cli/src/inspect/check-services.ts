import type { Key } from '@mortise/core';
import { isRelative } from '../workspace/paths.ts';
import type { LoadedApp, NeedOf } from './loaded-app.ts';
import type { AppFault } from './protocol.ts';
import { Services, type Viewer } from './services.ts';
import { isAmbient, isKey, isModule, isToken } from './shapes.ts';
import { askerOf, notChecked, through } from './words.ts';

/** Each lookup that would throw: its service is out of sight, or lives in a scope and is asked of the app. */
export async function checkServices(app: LoadedApp): Promise<AppFault[]> {
  const services = new Services(app);
  const faults: AppFault[] = [];

  for (const need of app.needs('service')) {
    const keys = app.identify(need.key, isKey, services.keys);
    if (keys.length === 0 && need.by !== 'guess' && !need.isOptional)
      faults.push(
        notChecked(
          app,
          need,
          need.name,
          `which service ${need.name} is`,
          'Declare the key in a file that loads in Node.',
        ),
      );

    for (const key of keys) {
      // Any map has a `get`, and classes are common keys.
      if (need.by === 'guess' && !isToken(key) && (need.sight.is === 'unknown' || !isKeyLike(key)))
        continue;
      if (need.by === 'root' && services.isScoped(key) && services.isAtRoot(need)) {
        const message = `${askerOf(app, need)} asks the app itself for ${need.name}${through(need)}, which lives in a scope.\nGet it from a scope, such as \`get(Session).scope\`.`;
        faults.push(
          app.faultAt(need, { code: 'scope-required', subject: { name: key.name }, message }),
        );
      }
      if (need.isOptional || isAmbient(key)) continue;
      const viewers = services.viewersOf(need.sight, need);
      if (viewers.length === 0 || viewers.some((viewer) => services.sees(viewer, key))) continue;
      faults.push(
        await outOfSight(
          app,
          services,
          need,
          key,
          need.sight.is === 'unknown' ? app.moduleOf(need) : viewers[0],
        ),
      );
    }
  }
  return faults;
}

const isKeyLike = (key: Key): boolean => typeof key === 'object' || String(key).startsWith('class');

async function outOfSight(
  app: LoadedApp,
  services: Services,
  need: NeedOf<'service'>,
  key: Key,
  viewer: Viewer,
): Promise<AppFault> {
  const uses = `uses ${need.via ? key.name : need.name}${through(need)}`;
  const home = services.homeOf(key);
  const isExported = home?.exports.includes(key);
  const manifest = isExported === false ? undefined : await manifestBeside(app, need, key);
  const what = viewer
    ? `${viewer.name} ${uses}, which it cannot see.`
    : `${need.by === 'hook' ? 'Code outside any module' : askerOf(app, need)} ${uses}, which no module exports.`;

  let fix = viewer
    ? `Provide ${key.name}, import a module that exports it, or list it under \`requires\`.`
    : `Add a module that exports ${key.name} to the app.`;
  if (manifest)
    fix = `Add ${manifest}, from ${need.specifier}, to ${viewer ? 'its `imports`' : "the app's `modules`"}.`;
  else if (isExported) fix = `Add the module ${home!.name} to its \`imports\`.`;
  else if (home)
    fix = `${home.name} keeps it private: add it to that module's \`exports\`, or ${
      viewer
        ? 'use a service that it does export'
        : need.by === 'hook'
          ? 'render this inside a ModuleBoundary for that module'
          : 'ask `within` that module'
    }.`;

  return app.faultAt(need, {
    code: 'service-out-of-sight',
    module: viewer?.name,
    subject: { name: key.name },
    message: `${what}\n${fix}`,
    isWarning:
      !home && !viewer && (app.mayHaveMore('modules') || app.mayHaveMore('overrides', 'app')),
  });
}

/** The name of a manifest that exports the key, from where the key itself is imported. */
async function manifestBeside(
  { loader }: LoadedApp,
  { specifier, at, key: { file } }: NeedOf<'service'>,
  key: Key,
): Promise<string | undefined> {
  // A file of the app's own that it has not loaded may be a screen, or start the app.
  if (!specifier || !file || (isRelative(specifier) && !loader.has(file))) return undefined;
  const neighbours = await loader
    .import(specifier, at.file)
    .catch((): Record<string, unknown> => ({}));
  const offers = (value: unknown): boolean =>
    isModule(value) && value.exports.some(({ name }) => name === key.name);
  return Object.keys(neighbours).find((name) => offers(neighbours[name]));
}
