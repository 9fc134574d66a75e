import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ScratchFolder } from '../scratch-folder.ts';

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
  using folder = new ScratchFolder();
  folder.write({ 'classes.mjs': `export default [${classes.join(',\n')}];` });
  const { href } = pathToFileURL(join(folder.root, 'classes.mjs'));
  return ((await import(href)) as { default: ServiceClass[] }).default;
}
