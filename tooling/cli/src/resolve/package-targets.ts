/** The condition under which a package says outright where its source is. */
export const sourceCondition = '@mortise/source';

/** A path that the `exports` or `imports` of a package.json give, and the conditions that lead to it. */
export interface PackageTarget {
  readonly path: string;
  readonly conditions: readonly string[];
  /** Whether a `*` in it was replaced. */
  readonly isFilledIn?: boolean;
}

/** The field as a map from subpaths. `exports` may give the main entry alone. */
export function subpathsOf(field: unknown): Record<string, unknown> {
  if (field === undefined) return {};
  const isMap = isObject(field) && Object.keys(field).some((key) => /^[.#]/.test(key));
  return isMap ? field : { '.': field };
}

/** The key that Node chooses for a subpath: the subpath itself, or the longest pattern that fits. */
export function keyFor(keys: readonly string[], subpath: string): string | undefined {
  if (keys.includes(subpath)) return subpath;
  return keys
    .filter((key) => wildcardIn(subpath, key) !== undefined)
    .toSorted((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length)[0];
}

/** What the `*` of a pattern stands for in `text`, if the pattern fits. */
export function wildcardIn(text: string, pattern: string): string | undefined {
  const [head = '', tail] = pattern.split('*');
  if (tail === undefined || text.length < head.length + tail.length) return undefined;
  const fits = text.startsWith(head) && text.endsWith(tail);
  return fits ? text.slice(head.length, text.length - tail.length) : undefined;
}

/** Every path that a subpath can lead to, under any conditions, in the order of the field. */
export function targetsFor(field: unknown, subpath: string): PackageTarget[] {
  const subpaths = subpathsOf(field);
  const key = keyFor(Object.keys(subpaths), subpath);
  if (key === undefined) return [];
  const wildcard = wildcardIn(subpath, key);
  return targetsIn(subpaths[key]).map((target) =>
    wildcard === undefined || !target.path.includes('*')
      ? target
      : { ...target, path: target.path.split('*').join(wildcard), isFilledIn: true },
  );
}

export function targetsIn(value: unknown, conditions: readonly string[] = []): PackageTarget[] {
  if (typeof value === 'string') return [{ path: value, conditions }];
  if (Array.isArray(value)) return value.flatMap((each) => targetsIn(each, conditions));
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([key, each]) => targetsIn(each, [...conditions, key]));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
