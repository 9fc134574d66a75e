import type * as kit from '@mortise/core';
import type { IntentMap, Key, Module, Provider } from '@mortise/core';
import type { Need, Part } from '../names/needs.ts';
import { isKey, isModule, isProvider } from './shapes.ts';
import type { Values } from './values.ts';

export type Core = Pick<typeof kit, 'createApp' | 'singleton' | 'token'>;

/** What one `createApp` call, or one scope, is given. */
export interface Addition {
  readonly need: Need & { readonly is: 'app' | 'scope' };
  readonly modules: readonly Module[];
  readonly overrides: readonly Provider[];
  readonly navigation: IntentMap | undefined;
  readonly isComplete: boolean;
  /** Whether some parts are alternatives, which may never be given together. */
  readonly hasChoices: boolean;
}

export async function resolveAdditions(
  core: Core,
  values: Values,
  needs: readonly Need[],
): Promise<Addition[]> {
  async function resolve(part: Part): Promise<readonly unknown[] | undefined> {
    if (part.is === 'unknown') return undefined;
    const references = part.is === 'value' ? [part.value] : [part.key, ...part.deps];
    for (const each of references) await values.read(each, true);
    const found = references.flatMap((each) => values.of(each) ?? [undefined]);
    if (part.is === 'value') return values.of(part.value) && found.flat(Infinity).filter(Boolean);
    if (!found.every(isKey)) return undefined;
    // Its factory never runs, so any will do.
    const [key, ...deps] = found as [Key, ...Key[]];
    return [{ ...core.singleton(key, deps, () => undefined), lifetime: part.lifetime }];
  }

  const additions: Addition[] = [];
  for (const need of needs) {
    if (need.is !== 'app' && need.is !== 'scope') continue;
    let isComplete = true;
    const resolveAll = async <T>(
      parts: readonly Part[],
      fits: (value: unknown) => value is T,
    ): Promise<T[]> => {
      const all: unknown[] = [];
      for (const part of parts) all.push(...((await resolve(part)) ?? [undefined]));
      isComplete &&= all.every(fits);
      return [...new Set(all.filter(fits))];
    };
    const modules = await resolveAll(need.modules, isModule);
    const overrides = await resolveAll(need.overrides, isProvider);
    const [navigation] = await resolveAll(
      need.navigation,
      (map): map is IntentMap => Object(map).resolve,
    );
    const hasChoices = [...need.modules, ...need.overrides].some(({ isOptional }) => isOptional);
    additions.push({ need, modules, overrides, navigation, isComplete, hasChoices });
  }
  return additions;
}
