import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { checkout } from '../checkout.ts';
import { extractDeclarations, type EntryPoint } from './extract-declarations.ts';
import { listCommands } from './list-commands.ts';

/** The committed reports, and nothing else. */
export const reportsFolder = join(checkout, 'docs/api');

interface Manifest {
  readonly name: string;
  readonly bin?: Record<string, string>;
  readonly exports: Record<string, string | { default: string }>;
}

/** The report on each of these built packages, by its file name. */
export async function createReports(folders: readonly string[]): Promise<Map<string, string>> {
  const packages = folders.map(readPackage);
  const declarations = extractDeclarations(packages.flatMap(({ entries }) => entries));
  const reports = new Map<string, string>();

  for (const { name, entries, programs } of packages) {
    const parts = [`# ${name}`, 'The public API. `pnpm api:update` writes this file.'];
    const shown = new Set<string>();
    for (const { specifier } of entries)
      parts.push(...describeEntry(specifier, declarations.get(specifier) ?? [], shown));
    for (const { command, program } of programs)
      parts.push(`## \`${command}\``, block('text', await listCommands(program, [command])));

    const file = `${name.replace(/^@.*\//, '')}.md`;
    const options = await resolveConfig(join(reportsFolder, file));
    reports.set(file, await format(parts.join('\n\n'), { ...options, parser: 'markdown' }));
  }
  return reports;
}

function readPackage(packageFolder: string) {
  const manifest: Manifest = JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8'));
  const entries = Object.entries(manifest.exports)
    .filter(([subpath]) => subpath !== './package.json')
    .toSorted(([a], [b]) => (a < b ? -1 : 1))
    .map(([subpath, target]): EntryPoint => {
      const built = typeof target === 'string' ? target : target.default;
      const types = join(packageFolder, built.replace(/\.js$/, '.d.ts'));
      return { specifier: manifest.name + subpath.slice(1), packageFolder, types };
    });
  const programs = Object.entries(manifest.bin ?? {}).map(([command, file]) => ({
    command,
    program: join(packageFolder, file),
  }));
  return { name: manifest.name, entries, programs };
}

/** A shape that an earlier entry point has `shown` is repeated only where it is exported. */
function describeEntry(specifier: string, all: readonly string[], shown: Set<string>): string[] {
  const isOpen = (text: string): boolean => /^(?:import|export) /m.test(text);
  const leaked = all.filter((text) => !isOpen(text) && !shown.has(text));
  for (const text of all) shown.add(text.replace(/^export /m, ''));
  return [
    `## \`${specifier}\``,
    block('ts', all.filter(isOpen)),
    ...(leaked.length > 0 ? ['Not exported, but part of the above:', block('ts', leaked)] : []),
  ];
}

const block = (language: string, items: readonly string[]): string =>
  `\`\`\`${language}\n${items.join('\n\n')}\n\`\`\``;
