import type { Key, Module } from '@mortise/core';
import type { LoadedApp } from './loaded-app.ts';
import type { AppFault } from './protocol.ts';

/** Each `useService(Key)` that would throw, because the module around it cannot see `Key`. */
export async function checkLookups(app: LoadedApp): Promise<AppFault[]> {
  const faults: AppFault[] = [];

  for (const [file, { manifests }] of app.facts) {
    const owners = app.modules.filter(({ name }) => manifests.some((each) => each.name === name));
    const [owner] = owners;
    if (!owner) continue;

    for (const { key: reference, line } of app.lookups[file] ?? []) {
      const exported = await app.loader.import(reference.specifier, reference.from);
      const key = exported[reference.name] as Key | undefined;
      // With several manifests in one file, there is no telling whose screen this is.
      if (!key || owners.some((each) => sees(each, key))) continue;
      faults.push({
        code: 'service-out-of-sight',
        module: owner.name,
        at: { file: reference.from, line },
        message: `${owner.name} uses ${reference.name}, which it cannot see.\n${advise(app, key, exported, reference.specifier)}`,
      });
    }
  }
  return faults;
}

function sees({ providers, imports, requires }: Module, key: Key): boolean {
  return (
    (typeof key === 'object' && 'ambient' in key) ||
    requires.includes(key) ||
    providers.some((provider) => provider.key === key) ||
    imports.some(({ exports }) => exports.includes(key))
  );
}

function advise(
  { modules }: LoadedApp,
  key: Key,
  neighbours: Record<string, unknown>,
  specifier: string,
): string {
  const offers = (value: unknown): boolean => {
    const exports = (value as Partial<Module> | undefined)?.exports;
    return Array.isArray(exports) && exports.includes(key);
  };
  const manifest = Object.keys(neighbours).find((name) => offers(neighbours[name]));
  if (manifest) return `Add ${manifest}, from ${specifier}, to its \`imports\`.`;
  const provider = modules.find(({ providers }) => providers.some((each) => each.key === key));
  if (!provider)
    return `Provide ${key.name}, import a module that exports it, or list it under \`requires\`.`;
  return offers(provider)
    ? `Add the module ${provider.name} to its \`imports\`.`
    : `${provider.name} keeps it private: add it to that module's \`exports\`, or use a service that it does export.`;
}
