import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import type { BoundariesOptions } from '../boundaries/options.ts';
import { baselineFile, baselineText, readBaseline } from '../check/baseline-file.ts';
import { canBeExcused } from '../check/excuse.ts';
import { checkUnder, type Checked } from '../check/check-under.ts';
import { loadRules, rulesFor } from '../check/load-rules.ts';
import type { Rules } from '../check/rules.ts';
import { setJson } from '../generators/edits/json.ts';
import { format } from '../generators/format-plan.ts';
import { Plan } from '../generators/plan.ts';
import { Inspector } from '../inspect/inspector.ts';
import { UserError } from '../user-error.ts';
import { configFiles } from '../workspace/file-names.ts';
import { readDataFile } from '../workspace/read-data-file.ts';
import { proposeOptions } from './propose-options.ts';

export interface Init {
  readonly plan: Plan;
  readonly checked: Checked;
  /** The file that holds the rules, and the options that it gets if it is new. */
  readonly config: { readonly file: string; readonly options?: BoundariesOptions };
  /** The script that runs the check. A root with no package.json has none. */
  readonly script: string | undefined;
  readonly hadBaseline: boolean;
}

const PackageFile = v.object({
  type: v.optional(v.unknown()),
  scripts: v.optional(v.record(v.string(), v.unknown()), {}),
});

/** Plans the rules, a baseline and a script. Of these, what is there already stays as it is. */
export async function planInit(root: string): Promise<Init> {
  const has = (file: string): boolean => existsSync(join(root, file));
  const manifest = has('package.json')
    ? readDataFile(join(root, 'package.json'), PackageFile)
    : undefined;
  const plan = new Plan(root);

  const existing = configFiles.find(has);
  let rules = existing === undefined ? undefined : await presetRulesIn(root, existing);
  let config: Init['config'] = { file: existing ?? '' };
  if (!rules) {
    const options = proposeOptions(root);
    // A configuration of dependency-cruiser's own, in any format, keeps its name to itself.
    const isTaken = existing !== undefined || has('.dependency-cruiser.json');
    const file = `${isTaken ? 'mortise.config' : '.dependency-cruiser'}.${manifest?.type === 'module' ? 'js' : 'mjs'}`;
    plan.create(file, await tidied(root, file, configText(options)));
    [rules, config] = [rulesFor(root, options), { file, options }];
  }

  const hadBaseline = readBaseline(root) !== undefined;
  const inspector = new Inspector();
  const checked = await checkUnder(rules, inspector, false).finally(() => inspector.close());
  if (!hadBaseline) plan.create(baselineFile, baselineText(checked.findings.filter(canBeExcused)));

  const scripts = manifest?.scripts ?? {};
  let script = Object.keys(scripts).find((name) => /\bmortise check\b/.test(String(scripts[name])));
  if (manifest && !script) {
    const name = ['check', 'check:mortise', 'mortise:check'].find((each) => !(each in scripts));
    if (name)
      plan.edit('package.json', (text) => setJson(text, ['scripts', name], 'mortise check'));
    script = name;
  }
  return { plan, checked, config, script, hadBaseline };
}

/** The rules in a configuration, unless it is one that has nothing to do with the preset. */
async function presetRulesIn(root: string, file: string): Promise<Rules | undefined> {
  try {
    return await loadRules(root);
  } catch (error) {
    const isOurs =
      file.startsWith('mortise') ||
      readFileSync(join(root, file), 'utf8').includes('defineBoundaries');
    if (isOurs || !(error instanceof UserError)) throw error;
    return undefined;
  }
}

function configText({ roles = {}, folders = {}, allowTypeCycles }: BoundariesOptions): string {
  const byRole = (name: string, comment: string, globs: object): string[] =>
    Object.keys(globs).length === 0
      ? []
      : [
          `  // ${comment}`,
          `  ${name}: {`,
          ...Object.entries(globs).map(
            ([role, each]: [string, string[]]) =>
              `    ${role.includes('-') ? JSON.stringify(role) : role}: [${each.map((glob) => JSON.stringify(glob)).join(', ')}],`,
          ),
          '  },',
        ];
  return [
    'import { defineBoundaries } from "@mortise/cli";',
    '',
    'export default defineBoundaries({',
    '  root: import.meta.dirname,',
    ...byRole('roles', "A package's role decides what it may import. The first match wins.", roles),
    ...byRole('folders', 'The folders of an app that have a role of their own.', folders),
    ...(allowTypeCycles ? ['  allowTypeCycles: true,'] : []),
    '});',
    '',
  ].join('\n');
}

/** Someone else's Prettier may be an old one, or lack a plugin. The file is valid without it. */
function tidied(root: string, file: string, text: string): Promise<string> {
  return format(root, file, text).catch(() => text);
}
