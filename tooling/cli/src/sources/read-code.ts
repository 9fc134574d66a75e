import type { ImportDeclaration, ModuleExportName, Node, Program } from 'oxc-parser';
import { Bindings, namesDeclaredBy } from './bindings.ts';
import { ExpressionReader } from './expression-reader.ts';
import { emptyBody, type Body } from './statement-reader.ts';
import { anyMember, type Code, type Term } from './terms.ts';

const nameOf = (node: ModuleExportName): string => ('name' in node ? node.name : node.value);

/** What each top-level name of a file uses, and what the file exports. */
export function readCode({ body: statements }: Program, lineAt: (offset: number) => number): Code {
  const bindings = new Bindings();
  const reader = new ExpressionReader(bindings, lineAt);
  const exports: [string, Term][] = [];
  const stars: string[] = [];
  const bareImports: string[] = [];
  const lines = new Map<string, number>();

  function readImport({
    specifiers,
    source: { value: from },
    importKind,
  }: ImportDeclaration): void {
    if (specifiers.length === 0 && importKind !== 'type') bareImports.push(from);
    for (const each of specifiers) {
      let name = each.type === 'ImportDefaultSpecifier' ? 'default' : anyMember;
      if (each.type === 'ImportSpecifier') name = nameOf(each.imported);
      if (from === '@mortise/core' && (name === 'App' || name === 'Scope'))
        reader.scopeTypes.set(each.local.name, name === 'App' ? 'app' : 'scope');
      const isType = importKind === 'type' || ('importKind' in each && each.importKind === 'type');
      if (!isType)
        bindings.set(
          bindings.declare(each.local.name),
          { is: 'import', from, name },
          /^(?:react(?:\/|$)|node:)/.test(from),
        );
    }
  }

  function readStatement(node: Node, body: Body): void {
    if ('exportKind' in node && node.exportKind === 'type') return;
    const declaredHere = node.type === 'ExportDefaultDeclaration' ? ['default'] : [];
    for (const name of [...declaredHere, ...namesDeclaredBy(node)])
      lines.set(name, lineAt(node.start));
    switch (node.type) {
      case 'ExportAllDeclaration': {
        const from = node.source.value;
        if (node.exported)
          exports.push([nameOf(node.exported), { is: 'import', from, name: anyMember }]);
        else stars.push(from);
        return;
      }
      case 'ExportNamedDeclaration':
        if (node.declaration) reader.statements.read(node.declaration, body);
        for (const name of namesDeclaredBy(node)) exports.push([name, bindings.declare(name)]);
        for (const { local, exported, exportKind } of node.specifiers) {
          const [from, name] = [node.source?.value, nameOf(local)];
          const value: Term = from ? { is: 'import', from, name } : (bindings.find(name) ?? null);
          if (exportKind !== 'type') exports.push([nameOf(exported), value]);
        }
        return;
      case 'ExportDefaultDeclaration': {
        const { declaration } = node;
        const name = declaration.type === 'Identifier' ? declaration.name : undefined;
        const [declared] = namesDeclaredBy(node);
        if (declared) reader.statements.read(declaration, body);
        else if (!name) bindings.set(bindings.declare('default'), reader.read(declaration), false);
        exports.push(['default', bindings.find(name ?? declared ?? 'default') ?? null]);
        return;
      }
      default:
        reader.statements.read(node, body);
    }
  }

  bindings.hoist(statements);
  if (statements.some(({ type }) => type === 'ExportDefaultDeclaration'))
    bindings.declare('default');
  for (const each of statements) if (each.type === 'ImportDeclaration') readImport(each);
  const body = emptyBody();
  reader.statements.readAll(statements, body, readStatement);

  const exported = new Set(exports.map(([, value]) => value));
  return {
    bindings: bindings.terms,
    names: bindings.names,
    lines: bindings.names.map((name) => lines.get(name) ?? 1),
    exports,
    stars,
    effects: body.effects.filter((effect) => !exported.has(effect)),
    usedExports: exports.flatMap(([name, value]) =>
      typeof value === 'number' && bindings.isUsed(value) ? name : [],
    ),
    bareImports,
  };
}
