import { posix } from 'node:path';
import picomatch from 'picomatch';
import type { Resolver } from '../resolve/resolver.ts';
import type { ImportPattern } from '../sources/facts.ts';
import type { Layout } from '../workspace/layout.ts';
import { isRelative, packageNameOf, prefixOf, tidy } from '../workspace/paths.ts';
import { targetsFor } from '../resolve/package-targets.ts';
import type { Import } from './import-graph.ts';

/**
 * The files that a glob or a template reaches. Gives `undefined` when there is no telling: the
 * pattern starts in no known folder, or it is a template that leaves its module and fits no file.
 */
export function expandPattern(
  layout: Layout,
  resolver: Resolver,
  from: string,
  { kind, globs, line }: ImportPattern,
): Import[] | undefined {
  const home = layout.packageOf(from);

  /** The folders that the fixed start of a glob can stand for, and the rest of the glob. */
  function locate(glob: string): { folders: string[]; rest: string; way: Import['way'] } {
    const { base, glob: rest } = splitGlob(glob);
    if (isRelative(base))
      return { folders: [tidy(posix.join(posix.dirname(from), base))], rest, way: 'relative' };
    if (base === '') return { folders: [home?.folder ?? '.'], rest, way: 'relative' };
    const inside = `${base}_`;
    const own = targetsFor(home?.imports, inside).map(({ path }) => posix.join(home!.folder, path));
    const { paths, inBaseUrl } = resolver.aliases.pathsFor(from, inside);
    const present = inBaseUrl.filter((path) => layout.filesIn(posix.dirname(path)).length > 0);
    const folders = [...own, ...paths, ...present].map((path) => posix.dirname(path));
    return { folders, rest, way: own.length > 0 ? 'subpath' : 'alias' };
  }
  const filesOf = (folders: readonly string[], patterns: readonly string[]): string[] => {
    const isMatch = picomatch([...patterns]);
    return folders.flatMap((folder) =>
      layout.filesIn(folder).filter((file) => isMatch(file.slice(prefixOf(folder).length))),
    );
  };

  const excluded = new Set([from]);
  for (const glob of globs.filter((each) => each.startsWith('!'))) {
    const { folders, rest } = locate(glob.slice(1));
    for (const file of filesOf(glob.startsWith('!**') ? ['.'] : folders, [rest]))
      excluded.add(file);
  }

  const imports: Import[] = [];
  for (const glob of globs.filter((each) => !each.startsWith('!'))) {
    const { folders, rest, way } = locate(glob);
    const written = {
      specifier: glob,
      line,
      kind: kind === 'glob' ? 'value' : 'candidate',
    } as const;
    if (folders.length === 0) {
      // Whichever file of a package it is, the rules for that package apply.
      const name = packageNameOf(glob) ?? '';
      if (!home?.dependencies.includes(name)) return undefined;
      const folder = layout.named(home.linked[name])?.folder ?? `node_modules/${name}`;
      imports.push({ ...written, target: `${prefixOf(folder)}package.json`, way: 'name' });
      continue;
    }
    // The path in a template may leave out the extension, or name a folder.
    const forms =
      kind === 'glob'
        ? [rest]
        : [rest, `${rest}.*`, `${rest}/index.*`, rest.replace(/\.js$/, '.ts?(x)')];
    const files = filesOf(folders, forms).filter((file) => !excluded.has(file));
    const staysHome = layout.ownerOf(`${prefixOf(folders[0]!)}_`) === layout.ownerOf(from);
    if (files.length === 0 && kind === 'template' && !staysHome) return undefined;
    for (const target of files) imports.push({ ...written, target, way });
  }
  return imports;
}

/** Splits a glob after the last folder whose name is written out. */
function splitGlob(glob: string): { base: string; glob: string } {
  const [fixed = ''] = /^(?:(?:\\.|[^\\*?{[(])*\/)?/.exec(glob)!;
  return {
    base: fixed.replaceAll(/\\(.)/g, '$1'),
    glob: glob.slice(fixed.length).replace(/\?\w+$/, ''),
  };
}
