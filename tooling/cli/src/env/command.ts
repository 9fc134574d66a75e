import { join, relative } from 'node:path';
import { defineCommand } from 'citty';
import { chooseAmong } from '../generators/choose.ts';
import type { Dialogue } from '../generators/dialogue.ts';
import { generator } from '../generators/generator.ts';
import { Project } from '../generators/project.ts';
import { listed } from '../generators/references.ts';
import { UserError } from '../user-error.ts';
import { findRoot } from '../workspace/find-root.ts';
import { applySwitch, envNames, planSwitch } from './switch-env.ts';

/** The working directory if it has env files; otherwise the root and the apps. */
async function candidates(dialogue: Dialogue, app: string | undefined): Promise<string[]> {
  if (app === undefined && envNames(process.cwd()).length > 0) return [process.cwd()];
  const { root, packages } = await Project.open(findRoot());
  const apps = packages.filter(({ role }) => role === 'app');
  if (app === undefined)
    return [...new Set([root, ...apps.map(({ folder }) => join(root, folder))])];
  return [join(root, (await chooseAmong(apps, dialogue, app, 'Nothing was changed.')).folder)];
}

const useCommand = generator(
  { name: 'use', description: 'Make .env a copy of .env.<name>, and keep an edited .env' },
  {
    name: { type: 'positional', required: false, description: 'Copies .env.<name> to .env' },
    app: { type: 'string', description: 'The app whose files to switch, by name or folder' },
  },
  async (args, dialogue) => {
    const all = await candidates(dialogue, args.app);
    const names = [...new Set(all.flatMap(envNames))];
    if (names.length === 0)
      throw new UserError(
        'There is no .env.<name> file to use.\nCreate one, such as .env.staging.',
      );

    const advice = 'Give one of these as the argument.';
    const name = args.name ?? (await dialogue.choose('Which env file?', names, advice));
    const folders = all
      .filter((each) => envNames(each).includes(name))
      .map((each) => relative('.', each) || '.');
    if (!folders[0])
      throw new UserError(listed(`There is no .env.${name}. There are:`, names, advice));
    const folder =
      folders.length === 1
        ? folders[0]
        : await dialogue.choose(
            `Which folder's .env.${name}?`,
            folders,
            'Name one with --app, or run this there.',
          );

    const plan = planSwitch(folder, name);
    const target = join(folder, '.env');
    if (plan.isCurrent) return console.log(`${target} is a copy of .env.${name} already.`);
    if (!args['dry-run']) applySwitch(plan);
    const is = args['dry-run'] ? 'would be' : 'is';
    if (plan.backup) console.log(`The edited ${target} ${is} kept as ${plan.backup}.`);
    console.log(`${target} ${is} a copy of .env.${name}.`);
  },
);

export const envCommand = defineCommand({
  meta: { name: 'env', description: 'Switch between env files' },
  subCommands: { use: useCommand },
});
