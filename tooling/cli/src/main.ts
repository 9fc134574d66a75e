import { readFileSync } from 'node:fs';
import { defineCommand, runCommand, runMain } from 'citty';
import { UserError } from './user-error.ts';

const { version }: { version: string } = JSON.parse(
  readFileSync(new URL('../package.json', import.meta.url), 'utf8'),
);

const mortise = defineCommand({
  meta: { name: 'mortise', version, description: 'Checks, draws and grows a modular workspace' },
  // One line each. A command's code loads only when it is asked for.
  subCommands: {
    init: async () => (await import('./init/command.ts')).initCommand,
    check: async () => (await import('./check/command.ts')).checkCommand,
    graph: async () => (await import('./graph/command.ts')).graphCommand,
    create: async () => (await import('./generators/commands.ts')).createCommand,
    add: async () => (await import('./generators/commands.ts')).addCommand,
    extract: async () => (await import('./generators/commands.ts')).extractCommand,
    remove: async () => (await import('./generators/commands.ts')).removeCommand,
    env: async () => (await import('./env/command.ts')).envCommand,
  },
});

const rawArgs = process.argv.slice(2);
const asksAbout = rawArgs.some((arg) => ['--help', '-h', '--version', '-v'].includes(arg));

try {
  if (rawArgs.length === 0) await runMain(mortise, { rawArgs: ['--help'] });
  else if (asksAbout) await runMain(mortise, { rawArgs });
  // Not `runMain`, which prints a stack for every error.
  else await runCommand(mortise, { rawArgs });
} catch (error) {
  if (error instanceof UserError) console.error(error.message);
  else if (error instanceof Error && error.name === 'CLIError')
    console.error(`${error.message}\nAdd --help to see what the command takes.`);
  else console.error(error);
  process.exitCode = 1;
}
