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
 * Writes a file with a class for each arity given, and loads it. Classes made in a loop would share
 * one constructor's type feedback, and that cost would hide the container's own.
 */
export async function distinctClasses(arities: readonly number[]): Promise<ServiceClass[]> {
  const classes = arities.map((arity, at) => {
    const fields = ['first', 'second'].slice(0, arity);
    const body = fields.map((field) => `this.${field} = ${field};`).join(' ');
    return `class Service${at} { constructor(${fields.join(', ')}) { ${body} } }`;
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
