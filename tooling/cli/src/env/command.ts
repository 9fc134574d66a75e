import { join, relative } from 'node:path';
import { isCancel, select } from '@clack/prompts';
import { defineCommand, type ArgsDef } from 'citty';
import { refuseUnknownArgs } from '../refuse-unknown-args.ts';
import { UserError } from '../user-error.ts';
import { findRoot } from '../workspace/find-root.ts';
import { readWorkspace } from '../workspace/read-workspace.ts';
import { applySwitch, envNames, planSwitch } from './switch-env.ts';

const flags = {
  name: { type: 'positional', required: false, description: 'Copies .env.<name> to .env' },
  app: { type: 'string', description: 'The app whose files to switch, by name or folder' },
  yes: { type: 'boolean', description: 'Ask nothing' },
  'dry-run': { type: 'boolean', description: 'Say what would change, and change nothing' },
} as const satisfies ArgsDef;

/** The working directory if it has env files; otherwise the root and the apps that have. */
function candidates(app: string | undefined): string[] {
  if (app === undefined && envNames(process.cwd()).length > 0) return [process.cwd()];
  const root = findRoot();
  const apps = readWorkspace(root).filter(({ role }) => role === 'app');
  if (app === undefined) return [root, ...apps.map(({ folder }) => join(root, folder))];
  const found = apps.find(({ name, folder }) =>
    [name, folder].some((id) => `/${id}`.endsWith(`/${app}`)),
  );
  if (found) return [join(root, found.folder)];
  throw new UserError(
    `There is no app named ${app}.\nChoose one of: ${apps.map(({ name }) => name).join(', ')}.`,
  );
}

async function choose(
  question: string,
  options: readonly string[],
  orElse: string,
  mayAsk: boolean,
): Promise<string> {
  if (!mayAsk) throw new UserError(`${question}\n${orElse}: ${options.join(', ')}.`);
  const answer = await select({ message: question, options: options.map((value) => ({ value })) });
  if (isCancel(answer)) throw new UserError('Nothing was changed.');
  return answer;
}

const useCommand = defineCommand({
  meta: { name: 'use', description: 'Make .env a copy of .env.<name>, and keep an edited .env' },
  args: flags,
  async run({ args }) {
    refuseUnknownArgs({ ...args, _: args._.slice(1) }, flags);
    const mayAsk = !args.yes && process.stdin.isTTY;
    const all = candidates(args.app);
    const names = [...new Set(all.flatMap(envNames))];
    if (names.length === 0)
      throw new UserError(
        'There is no .env.<name> file to use.\nCreate one, such as .env.staging.',
      );

    const name = args.name ?? (await choose('Which env file?', names, 'Name one of', mayAsk));
    const [first, ...others] = all
      .filter((each) => envNames(each).includes(name))
      .map((each) => relative('.', each) || '.');
    if (!first)
      throw new UserError(`There is no .env.${name}.\nChoose one of: ${names.join(', ')}.`);
    const folder =
      others.length === 0
        ? first
        : await choose(
            `Which folder's .env.${name}?`,
            [first, ...others],
            'Pass --app, or run this in one of',
            mayAsk,
          );

    const plan = planSwitch(folder, name);
    const target = join(folder, '.env');
    if (plan.isCurrent) return console.log(`${target} is a copy of .env.${name} already.`);
    if (!args['dry-run']) applySwitch(plan);
    const is = args['dry-run'] ? 'would be' : 'is';
    if (plan.backup) console.log(`The edited ${target} ${is} kept as ${plan.backup}.`);
    console.log(`${target} ${is} a copy of .env.${name}.`);
  },
});

export const envCommand = defineCommand({
  meta: { name: 'env', description: 'Switch between env files' },
  subCommands: { use: useCommand },
});
