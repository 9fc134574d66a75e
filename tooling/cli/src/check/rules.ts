import type { IConfiguration } from 'dependency-cruiser';
import { presetKey, type Preset } from '../boundaries/preset.ts';
import type { ResolverSettings } from '../resolve/file-finder.ts';
import { UserError } from '../user-error.ts';
import { configFiles } from '../workspace/file-names.ts';

export type Pattern = string | readonly string[];

export interface Paths {
  readonly path?: Pattern;
  readonly pathNot?: Pattern;
}

/** The part of dependency-cruiser's rule format that the preset is written in. */
export interface Rule {
  readonly name: string;
  readonly severity?: string;
  readonly comment?: string;
  readonly from?: Paths;
  /** Set in a `required` rule, in place of `from`. */
  readonly module?: Paths;
  readonly to: Paths & {
    readonly dependencyTypes?: readonly string[];
    readonly dependencyTypesNot?: readonly string[];
    readonly couldNotResolve?: boolean;
    readonly circular?: true;
    readonly reachable?: true;
    readonly viaOnly?: { readonly dependencyTypesNot: readonly string[] };
  };
}

/** A configuration, split by who evaluates what. All but `own` is plain data. */
export interface Rules extends Pick<Preset, 'layout' | 'allowTypeCycles' | 'idleGlobs'> {
  /** The preset's rules, as the user left them. The check evaluates these on its own graph. */
  readonly preset: readonly Rule[];
  /** The user's own rules, if there are any. These go to dependency-cruiser. */
  readonly own?: IConfiguration | undefined;
  readonly resolving: ResolverSettings;
  /** From the user's dependency-cruiser options: what is no part of the graph, and what is not read. */
  readonly excluded: readonly string[];
  readonly unread: readonly string[];
  readonly builtins: readonly string[];
}

export function splitRules(
  configuration: IConfiguration | undefined,
  file = 'The configuration',
): Rules {
  const preset: Preset | undefined = configuration && Reflect.get(configuration, presetKey);
  if (!configuration || !preset) {
    throw new UserError(
      `${file} does not come from the preset, so the packages have no roles.\n` +
        'Export the result of `defineBoundaries` from it, or spread that result into your own. The first file that exists is used: ' +
        `${configFiles.join(', ')}.`,
    );
  }
  if (configuration.extends) {
    throw new UserError(
      'mortise does not follow `extends` in a dependency-cruiser configuration.\nImport those rules, and add them to `forbidden`.',
    );
  }

  const names = new Set(preset.ruleNames);
  const isOurs = (rule: object): rule is Rule =>
    isInFormat(rule) && 'name' in rule && names.has(String(rule.name));
  const { forbidden = [], required = [], options = {} } = configuration;
  const own = {
    ...configuration,
    forbidden: forbidden.filter((rule) => !isOurs(rule)),
    required: required.filter((rule) => !isOurs(rule)),
  };
  const hasOwn = own.forbidden.length + own.required.length + (own.allowed?.length ?? 0) > 0;
  const included = patternsOf(options.includeOnly).join('|');

  return {
    layout: preset.layout,
    allowTypeCycles: preset.allowTypeCycles,
    idleGlobs: preset.idleGlobs,
    preset: [...forbidden, ...required].flatMap((rule: object) => (isOurs(rule) ? rule : [])),
    own: hasOwn ? own : undefined,
    resolving: {
      tsconfig: options.tsConfig && (options.tsConfig.fileName ?? 'tsconfig.json'),
      conditions: options.enhancedResolveOptions?.conditionNames,
      extensions: options.enhancedResolveOptions?.extensions,
    },
    excluded: [...patternsOf(options.exclude), ...(included ? [`^(?!.*(?:${included}))`] : [])],
    unread: patternsOf(options.doNotFollow).filter((each) => !preset.notFollowed.includes(each)),
    builtins: [...(options.builtInModules?.add ?? []), ...(options.builtInModules?.override ?? [])],
  };
}

/** As dependency-cruiser reads it: any pattern of a list may match. */
export function toRegExp(pattern: Pattern): RegExp {
  return new RegExp([pattern].flat().join('|') || '(?!)');
}

function patternsOf(option: Pattern | { path?: Pattern } | undefined): string[] {
  return [typeof option === 'object' && !('length' in option) ? option.path : option].flatMap(
    (each) => each ?? [],
  );
}

const paths = ['path', 'pathNot'];
const conditions = [
  'dependencyTypes',
  'dependencyTypesNot',
  'couldNotResolve',
  'circular',
  'reachable',
  'viaOnly',
];
const knownTypes =
  /^(?:local|core|aliased(?:-tsconfig|-subpath-import)?|type-only|type-import|triple-slash-directive)$/;

/** A user may change a rule of the preset. If that takes it out of the format, it becomes their own. */
function isInFormat({ from, module, to, scope }: Partial<Rule> & { scope?: string }): boolean {
  const hasOnly = (part: object = {}, keys: readonly string[]): boolean =>
    Object.keys(part).every((key) => keys.includes(key));
  const { dependencyTypes = [], dependencyTypesNot = [], viaOnly, circular, reachable } = to ?? {};
  const types = [...dependencyTypes, ...dependencyTypesNot, ...(viaOnly?.dependencyTypesNot ?? [])];
  return (
    scope !== 'folder' &&
    hasOnly(from, paths) &&
    hasOnly(module, paths) &&
    hasOnly(to, module ? paths : [...paths, ...conditions]) &&
    hasOnly(viaOnly, ['dependencyTypesNot']) &&
    [circular, reachable].every((each) => each === undefined || each) &&
    types.every((type) => knownTypes.test(type))
  );
}
