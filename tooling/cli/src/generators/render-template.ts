import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { codeFolder } from '../own-file.ts';

/** Text by relative path. */
export type Files = ReadonlyMap<string, string>;

/**
 * Fills each `__key__` in the paths and texts of a folder under templates/. Its files end in
 * `.tpl`, so that no tool takes them for this package's own.
 */
export function renderTemplate(name: string, values: object): Files {
  const folder = join(codeFolder, '../templates', name);
  const fill = (text: string): string =>
    text.replaceAll(/__([a-z]+)__/g, (mark, key: string) => Reflect.get(values, key) ?? mark);
  return new Map(
    globSync('**/*.tpl', { cwd: folder, dot: true }).map((path) => [
      fill(path.slice(0, -'.tpl'.length)),
      fill(readFileSync(join(folder, path), 'utf8')),
    ]),
  );
}
