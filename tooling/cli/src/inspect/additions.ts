import type * as kit from '@mortise/core';
import type { IntentMap, Key, Module, Provider } from '@mortise/core';
import type { Composition, Need, Part } from '../names/needs.ts';
import { isKey, isModule, isProvider } from './shapes.ts';
import type { Values } from './values.ts';

export type Core = Pick<typeof kit, 'createApp' | 'singleton' | 'token'>;

/** What one `createApp` call, or one scope, is given. */
export interface Addition {
  readonly need: Need & { readonly is: 'app' | 'scope' };
  readonly modules: readonly Module[];
  readonly overrides: readonly Provider[];
  readonly navigation: IntentMap | undefined;
  /** The options of which the check could not read a part. */
  readonly unread: ReadonlySet<keyof Composition>;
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
    const unread = new Set<keyof Composition>();
    const resolveAll = async <T>(
      option: keyof Composition,
      fits: (value: unknown) => value is T,
    ): Promise<T[]> => {
      const all: unknown[] = [];
      for (const part of need[option]) all.push(...((await resolve(part)) ?? [undefined]));
      if (!all.every(fits)) unread.add(option);
      return [...new Set(all.filter(fits))];
    };
    const modules = await resolveAll('modules', isModule);
    const overrides = await resolveAll('overrides', isProvider);
    const [navigation] = await resolveAll(
      'navigation',
      (map): map is IntentMap => Object(map).resolve,
    );
    const hasChoices = [...need.modules, ...need.overrides].some(({ isOptional }) => isOptional);
    additions.push({ need, modules, overrides, navigation, unread, hasChoices });
  }
  return additions;
}
