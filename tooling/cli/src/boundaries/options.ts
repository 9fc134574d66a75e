import { z } from 'zod';
import { UserError } from '../user-error.ts';
import { roles, type ByRole } from '../workspace/read-workspace.ts';

export interface BoundariesOptions {
  /** The folder that holds pnpm-workspace.yaml. The default is the working directory. */
  readonly root?: string;
  /** Globs of package folders, for packages that declare no role. The first match wins. */
  readonly roles?: ByRole;
  /**
   * Globs, relative to each app, of folders that are modules. The defaults are `src/modules/f-*`
   * and `src/modules/d-*`.
   */
  readonly folders?: Pick<ByRole, 'feature' | 'data'>;
  /** More packages that a role may not import. */
  readonly banned?: ByRole;
  /** Keeps data packages from importing each other. */
  readonly isolateData?: boolean;
}

const Names = z.array(z.string().min(1));
const NamesByRole = z.partialRecord(z.enum(roles), Names).default({});
const Options = z.strictObject({
  root: z.string().default(() => process.cwd()),
  roles: NamesByRole,
  folders: z
    .strictObject({
      feature: Names.default(['src/modules/f-*']),
      data: Names.default(['src/modules/d-*']),
    })
    .prefault({}),
  banned: NamesByRole,
  isolateData: z.boolean().default(false),
});

/** Fills in the defaults. The options come from plain JavaScript, where a typo would drop a rule. */
export function readOptions(options: BoundariesOptions): Required<BoundariesOptions> {
  const { data, error } = Options.safeParse(options);
  if (data) return data;
  throw new UserError(`The options of defineBoundaries do not fit:\n${z.prettifyError(error)}`);
}
