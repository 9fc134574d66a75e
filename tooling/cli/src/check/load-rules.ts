import { existsSync } from 'node:fs';
import { createRequire, registerHooks } from 'node:module';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { IConfiguration } from 'dependency-cruiser';
import { createConfiguration } from '../boundaries/create-configuration.ts';
import { readOptions, type BoundariesOptions } from '../boundaries/options.ts';
import { command } from '../boundaries/preset.ts';
import { ownFile } from '../own-file.ts';
import { UserError } from '../user-error.ts';
import { configFiles } from '../workspace/file-names.ts';
import { splitRules, type Rules } from './rules.ts';

const ownEntry = pathToFileURL(ownFile('index')).href;
let loads = 0;

/** The rules of the workspace at `root`, as its files are now. With no file, the preset's defaults. */
export async function loadRules(root: string): Promise<Rules> {
  command.root = root;
  const file = configFiles.map((name) => join(root, name)).find((path) => existsSync(path));
  return file ? splitRules(await load(file), basename(file)) : rulesFor(root);
}

/** The rules that the preset gives under these options, whatever file the workspace has. */
export function rulesFor(root: string, options: BoundariesOptions = {}): Rules {
  return splitRules(createConfiguration(readOptions(options, root)));
}

async function load(file: string): Promise<IConfiguration | undefined> {
  // The preset is that of the running command, which need not be installed in the workspace.
  const hooks = registerHooks({
    resolve: (specifier, context, next) =>
      next(specifier === '@mortise/cli' ? ownEntry : specifier, context),
  });
  try {
    // A module runs once for each address, and the preset must see the files that are there now.
    delete createRequire(file).cache[file];
    const address = `${pathToFileURL(file).href}?load=${loads++}`;
    const exported: { default?: IConfiguration | Promise<IConfiguration> } = await import(address);
    return await exported.default;
  } catch (cause) {
    if (cause instanceof UserError) throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new UserError(`Cannot load ${file}: ${reason}`, { cause });
  } finally {
    hooks.deregister();
  }
}
