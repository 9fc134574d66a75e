import type { ImportDeclaration, Node } from 'oxc-parser';
import { bare } from '../../sources/syntax.ts';
import { UserError } from '../../user-error.ts';
import { addLine, cut, insertItem, lineEndOf, removeItem, splice, type List } from './list.ts';
import { Source } from './source.ts';

/** Imports a manifest into a composition file, and lists it last in `modules`. */
export function listModule(source: Source, manifest: string, specifier: string): string {
  const list = modulesOf(source);
  if (!list) {
    throw new UserError(
      `${source.path} has no \`const modules = […]\`, so there is no telling where a module goes.\nWrite the app's modules as an array of that name.`,
    );
  }
  const [taken] = source.identifiers(manifest);
  if (taken)
    throw new UserError(`${source.placeOf(taken)} has a ${manifest} already. Choose another name.`);

  const text = insertItem(source.text, list, list.items.length, manifest);
  const imports = importsOf(new Source(source.path, text));
  const [first] = imports;
  const quote = first?.source.raw?.[0] ?? "'";
  const end = !first || text[first.end - 1] === ';' ? ';' : '';
  const line = `import { ${manifest} } from ${quote}${specifier}${quote}${end}`;

  // Packages come before files, in alphabetical order. The top is kept for the first package.
  const rank = (path: string): string => `${path.startsWith('.') ? 2 : 1}${path}`;
  const previous =
    imports.findLast((each) => rank(each.source.value) < rank(specifier)) ??
    imports.findLast((each) => !each.source.value.startsWith('.'));
  if (previous) return addLine(text, previous.end, line);
  const start = first?.start ?? Number(text.startsWith('\uFEFF'));
  return splice(text, { start, end: start }, line + lineEndOf(text));
}

/** Takes out of `modules` what comes from one module, with each import that served only that. */
export function unlistModule(source: Source, isIts: (specifier: string) => boolean): string {
  const { path, text } = source;
  const list = modulesOf(source);
  for (const declaration of importsOf(source).filter((each) => isIts(each.source.value))) {
    for (const [position, { local }] of declaration.specifiers.entries()) {
      const index = list?.items.findIndex((each) => isNamed(each, local.name)) ?? -1;
      if (!list || index < 0) continue;
      const unlisted = new Source(path, removeItem(text, list, index));
      const same = importsOf(unlisted)[importsOf(source).indexOf(declaration)]!;
      const isUsed = unlisted
        .identifiers(local.name)
        .some(({ start }) => start < same.start || start >= same.end);
      if (isUsed) return unlistModule(unlisted, isIts);
      const rest =
        same.specifiers.length === 1
          ? cut(unlisted.text, same)
          : removeItem(unlisted.text, { ...same, items: same.specifiers }, position);
      return unlistModule(new Source(path, rest), isIts);
    }
  }
  return text;
}

function modulesOf({ program }: Source): (List & { items: Node[] }) | undefined {
  const declarator = program.body
    .map((each) => (each.type === 'ExportNamedDeclaration' ? each.declaration : each))
    .flatMap((each) => (each?.type === 'VariableDeclaration' ? each.declarations : []))
    .find(({ id }) => isNamed(id, 'modules'));
  const array = bare(declarator?.init);
  if (array?.type !== 'ArrayExpression') return undefined;
  return { start: array.start, end: array.end, items: array.elements.filter((each) => !!each) };
}

function importsOf({ program }: Source): ImportDeclaration[] {
  return program.body.filter((each) => each.type === 'ImportDeclaration');
}

function isNamed(node: object, name: string): boolean {
  return 'name' in node && node.name === name;
}
