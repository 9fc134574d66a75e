import type { Need, Place, Reference } from './needs.ts';

/** Needs that must get the same answer, as one. */
export interface MergedNeeds {
  readonly needs: readonly Need[];
  /** Every place that a need's `at` stands for. */
  readonly placesOf: (at: Place) => readonly Place[];
}

/** A screen asks for the same service, or links to the same route, in many of its parts. */
export function mergeNeeds(all: readonly Need[]): MergedNeeds {
  // Code that asks about an intent first may use it, but only in that file.
  const tested = new Set(
    all.flatMap((need) => (need.is === 'value' && need.use === 'test' ? need.value : [])),
  );
  const groups = new Map<Reference, Map<string, Place[]>>();
  const places: Place[][] = [];
  const needs: Need[] = [];

  for (const need of all) {
    const isHook = need.is === 'service' && need.by === 'hook';
    const reference = isHook ? need.key : need.is === 'value' ? need.value : undefined;
    if (!reference || tested.has(reference)) {
      needs.push(need);
      continue;
    }
    const how =
      need.is === 'service'
        ? `${need.name} ${need.specifier} ${need.isOptional}`
        : need.is === 'value' && need.use;
    const id = `${need.setting.id} ${how} ${need.via} ${need.isCertain}`;
    const alike = groups.get(reference) ?? new Map<string, Place[]>();
    const group = alike.get(id);
    if (group) group.push(need.at);
    else {
      places.push([need.at]);
      groups.set(reference, alike.set(id, places.at(-1)!));
      needs.push({ ...need, at: { ...need.at, group: places.length - 1 } });
    }
  }
  return { needs, placesOf: (at) => places[at.group ?? -1] ?? [at] };
}
