import { Session } from '@mortise/core';
import type { App, IntentMap } from '@mortise/core';
import { Commands, refuse } from './command.ts';
import type { Command, Destination, Failure, NamedCommand, Outcome } from './command.ts';
import { Terminal } from './terminal.ts';

function accepts({ takes = '' }: Command, given: number): boolean {
  const names = takes.split(' ').filter(Boolean);
  const required = names.filter((name) => name.startsWith('<')).length;
  return given >= required && (given <= names.length || takes.includes('...'));
}

async function runLine(
  commands: readonly NamedCommand[],
  [name, ...args]: readonly string[],
): Promise<Outcome> {
  const command = commands.find((each) => each.name === name);
  if (!command) return refuse(`There is no command "${name}". "help" lists them.`);
  if (!accepts(command, args.length)) return refuse(`Usage: ${name} ${command.takes ?? ''}`.trim());
  return command.run(...args);
}

function explain({ kind, message, body }: Failure, origin: string): string[] {
  const isAway = ['network', 'timeout', 'offline', 'unavailable'].includes(kind);
  if (isAway)
    return [
      message,
      `Is the shop running at ${origin}? Start it with "pnpm dev", or set SHOP_URL.`,
    ];
  const shortages = body?.shortages?.map(({ name, available }) => `  ${name}: ${available} left`);
  return [body?.detail ?? message, ...(shortages ?? [])];
}

/** Runs a command line, and then wherever its intent leads. Gives the exit code. */
export async function run(
  app: App,
  navigation: IntentMap<Destination>,
  first: readonly string[],
  origin: string,
): Promise<number> {
  const terminal = app.get(Terminal);
  // Read anew each time, because signing in replaces the session.
  const commands = (): readonly NamedCommand[] => app.get(Session).scope.get(Commands);

  if (['help', '--help', '-h'].includes(first[0] ?? 'help')) {
    terminal.say('Kiln & Loom, a sample shop');
    terminal.table(
      commands().map(({ name, takes = '', summary }) => [`${name} ${takes}`, summary]),
    );
    return 0;
  }

  const pending = [first];
  for (let line = pending.shift(); line; line = pending.shift()) {
    const outcome = await runLine(commands(), line);
    if (outcome.isErr()) {
      for (const sentence of explain(outcome.error, origin)) terminal.warn(sentence);
      return 1;
    }
    if (outcome.value) pending.unshift(...(navigation.resolve(outcome.value) ?? []));
  }
  return 0;
}
