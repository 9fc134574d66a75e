import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export interface Instance {
  readonly first: Instance | undefined;
  readonly second: Instance | undefined;
}

export type ServiceClass = new (first?: Instance, second?: Instance) => Instance;

/**
 * Writes a file with a class for each list of dependencies, and loads it. Classes made in a loop would share
 * one constructor's type feedback, and that cost would hide the container's own.
 */
export async function distinctClasses(needs: readonly number[][]): Promise<ServiceClass[]> {
  const classes = needs.map((deps, at) => {
    const names = deps.map((dep) => `Service${dep}`);
    const body = names
      .map((name, place) => `this.${['first', 'second'][place]} = ${name};`)
      .join(' ');
    return `class Service${at} { constructor(${names.join(', ')}) { ${body} } }`;
  });
  const folder = await mkdtemp(join(tmpdir(), 'mortise-bench-'));
  try {
    const file = join(folder, 'classes.mjs');
    await writeFile(file, `export default [${classes.join(',\n')}];`);
    return ((await import(pathToFileURL(file).href)) as { default: ServiceClass[] }).default;
  } finally {
    await rm(folder, { recursive: true });
  }
}
