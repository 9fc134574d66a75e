import * as v from 'valibot';
import { UserError } from '../user-error.ts';
import { roles, type ByRole } from '../workspace/roles.ts';

export interface BoundariesOptions {
  /** The root of the workspace, or of a lone app. The default is the working directory. */
  readonly root?: string;
  /** Globs of package folders, for packages that declare no role. The first match wins. */
  readonly roles?: ByRole;
  /**
   * Globs of folders that are modules, relative to each app, or to the root if they start with a
   * slash. The defaults are `src/modules/f-*` for `feature` and `src/modules/d-*` for `data`.
   */
  readonly folders?: ByRole;
  /**
   * Roles of your own, each with the roles that it may import. For a built-in role, the list is
   * added to what it may import already.
   *
   * @example
   * { entity: ['platform'], feature: ['entity'] }
   */
  readonly mayImport?: ByRole;
  /** More packages that a role may not import. */
  readonly banned?: ByRole;
  /** Keeps data packages from importing each other. */
  readonly isolateData?: boolean;
  /** Lets a cycle pass if an import on it is of types only, so that it is gone at run time. */
  readonly allowTypeCycles?: boolean;
  /** Globs, relative to the root, of files and folders that are not source. */
  readonly ignore?: readonly string[];
}

const Names = v.array(v.pipe(v.string(), v.nonEmpty('A name or a glob may not be empty.')));
const NamesByRole = v.optional(
  v.pipe(
    v.unknown(),
    v.check(
      (value) => !Array.isArray(value),
      'Give an object with a list for each role, not a list.',
    ),
    v.record(v.string(), v.optional(Names)),
  ),
  {},
);
const Options = v.strictObject(
  {
    root: v.optional(v.string()),
    roles: NamesByRole,
    folders: NamesByRole,
    mayImport: NamesByRole,
    banned: NamesByRole,
    isolateData: v.optional(v.boolean(), false),
    allowTypeCycles: v.optional(v.boolean(), false),
    ignore: v.optional(Names, []),
  },
  ({ path, received }) => (path ? `There is no option ${received}.` : 'Give an object.'),
);

export const defaultFolders = { feature: ['src/modules/f-*'], data: ['src/modules/d-*'] };

/** Fills in the defaults. The options come from plain JavaScript, where a typo would drop a rule. */
export function readOptions(
  options: BoundariesOptions,
  defaultRoot: string,
): Required<BoundariesOptions> {
  const { success, output: data, issues } = v.safeParse(Options, options);
  if (!success) throw unfit(v.summarize(issues));

  const own = Object.keys(data.mayImport);
  const misnamed = own.find((name) => !/^[a-z][a-z\d-]*$/.test(name));
  if (misnamed !== undefined)
    throw unfit(`"${misnamed}" cannot name a role. Use lower-case letters, digits and hyphens.`);
  const known = new Set([...roles, ...own]);
  const used = {
    roles: Object.keys(data.roles),
    folders: Object.keys(data.folders),
    banned: Object.keys(data.banned),
    mayImport: Object.values(data.mayImport).flatMap((names = []) => names),
  };
  for (const [option, names] of Object.entries(used)) {
    const unknown = names.find((name) => !known.has(name));
    if (unknown === undefined) continue;
    throw unfit(
      `\`${option}\` names the unknown role "${unknown}". The roles are: ${[...known].join(', ')}. To add one, make it a key of \`mayImport\`.`,
    );
  }

  const { feature = defaultFolders.feature, data: stores = defaultFolders.data } = data.folders;
  return {
    ...data,
    root: data.root ?? defaultRoot,
    folders: { ...data.folders, feature, data: stores },
  };
}

function unfit(reason: string): UserError {
  return new UserError(`The options of defineBoundaries do not fit:\n${reason}`);
}
