import type { IConfiguration } from 'dependency-cruiser';

type Pattern = string | readonly string[];

/** What the check reads of a rule. */
export interface Rule {
  readonly from?: { readonly path?: Pattern; readonly pathNot?: Pattern };
  readonly to?: {
    readonly path?: Pattern;
    readonly dependencyTypes?: readonly string[];
    readonly dependencyTypesNot?: readonly string[];
    readonly circular?: boolean;
    readonly reachable?: boolean;
  };
  readonly module?: object;
  readonly scope?: string;
}

/** As dependency-cruiser reads it. An absent pattern matches every path. */
export function toRegExp(pattern: Pattern = ''): RegExp {
  return new RegExp([pattern].flat().join('|'));
}

const paths = ['path', 'pathNot'];
const ofOneImport = [...paths, 'dependencyTypes', 'dependencyTypesNot', 'couldNotResolve'];

/** Whether every rule judges a file by what it imports. A rule on orphans, for one, does not. */
export function looksOnlyDown({ forbidden = [], required = [], allowed }: IConfiguration): boolean {
  const hasOnly = (part: object = {}, known: readonly string[], ifTrue: string[] = []): boolean =>
    Object.entries(part).every(
      ([key, value]) => known.includes(key) || (ifTrue.includes(key) && value === true),
    );
  return (
    !allowed &&
    required.every(({ module, to }) => hasOnly(module, paths) && hasOnly(to, paths)) &&
    forbidden.every(
      ({ from, to, module, scope }: Rule) =>
        !module &&
        scope !== 'folder' &&
        hasOnly(from, paths) &&
        hasOnly(to, ofOneImport, ['circular', 'reachable']),
    )
  );
}
