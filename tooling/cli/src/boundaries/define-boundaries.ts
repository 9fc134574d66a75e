import type { IConfiguration } from 'dependency-cruiser';
import { assertCompiler, importCruiser } from './compiler.ts';
import { createConfiguration } from './create-configuration.ts';
import { readOptions, type BoundariesOptions } from './options.ts';
import { command } from './preset.ts';

const cruiser = command.root === undefined ? await importCruiser() : undefined;

/**
 * A dependency-cruiser configuration whose rules follow from the role of each package. Throws when
 * a package has no role, or when dependency-cruiser is to run it and cannot read TypeScript.
 *
 * @example
 * // .dependency-cruiser.js
 * export default defineBoundaries({ root: import.meta.dirname });
 */
export function defineBoundaries(options: BoundariesOptions = {}): IConfiguration {
  const settings = readOptions(options, command.root ?? process.cwd());
  if (cruiser) assertCompiler(cruiser);
  return createConfiguration(settings);
}
