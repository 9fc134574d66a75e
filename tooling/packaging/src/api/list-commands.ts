import { dirname } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { run } from '../run.ts';

/**
 * Each command of a program with its arguments, flags and defaults, as its own `--help` gives them.
 * Descriptions are left out, as doc comments are.
 */
export async function listCommands(program: string, words: readonly string[]): Promise<string[]> {
  const help = stripVTControlCharacters(
    await run(dirname(program), process.execPath, program, ...words.slice(1), '--help'),
  );
  const positionals = rowsUnder('ARGUMENTS', help).map(({ name, notes }) =>
    notes.includes('(Required)') ? `<${name}>` : `[${name}]`,
  );
  const flags = rowsUnder('OPTIONS', help).map(({ name, notes }) => [name, ...notes].join(' '));
  const commands = rowsUnder('COMMANDS', help).map(({ name }) => name);

  const own = [[...words, ...positionals].join(' '), ...flags.toSorted()].join('\n  ');
  const below = await Promise.all(
    commands.toSorted().map((command) => listCommands(program, [...words, command])),
  );
  return commands.length > 0 && flags.length === 0 ? below.flat() : [own, ...below.flat()];
}

function rowsUnder(heading: string, help: string): { name: string; notes: string[] }[] {
  const rows = new RegExp(`^${heading}\n\n((?:.+\n)+)`, 'm').exec(help)?.[1];
  return (rows?.trim().split('\n') ?? []).map((row) => ({
    name: row.trim().replace(/ {2}.*/, ''),
    notes: row.match(/\((?:Default: .*|Required)\)/g) ?? [],
  }));
}
