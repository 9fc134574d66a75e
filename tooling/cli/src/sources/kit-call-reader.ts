import { posix } from 'node:path';
import type { CallExpression, Node, Program } from 'oxc-parser';
import type { Declaration, Facts, Reference } from './facts.ts';
import { bare, propertiesOf, textOf, walk } from './syntax.ts';

/** Returns a function that adds to `facts` what a call of the kit declares or looks up. */
export function kitCallReader(
  file: string,
  program: Program,
  facts: Facts,
  lineAt: (offset: number) => number,
): (call: CallExpression) => void {
  const { references, constants } = readBindings(file, program);

  const referenceTo = (node: Node | undefined): Reference | undefined => {
    if (node?.type === 'Identifier') return references.get(node.name);
    if (node?.type !== 'MemberExpression' || node.property.type !== 'Identifier') return undefined;
    const namespace = referenceTo(node.object);
    return namespace?.name === '*' ? { ...namespace, name: node.property.name } : undefined;
  };
  const valueOf = (node: Node | undefined): Node | undefined =>
    bare(node?.type === 'Identifier' ? constants.get(node.name) : node);
  const collect = <T>(node: Node, pick: (inner: Node) => T | undefined): T[] => {
    const found: (T | undefined)[] = [];
    walk(node, (inner) => found.push(pick(inner)));
    return found.filter((each) => each !== undefined);
  };
  const lazyImport = (node: Node | undefined): string =>
    (node &&
      collect(node, (inner) =>
        inner.type === 'ImportExpression' ? textOf(inner.source) : undefined,
      )[0]) ??
    '';
  const routeOf = (node: Node): Reference | undefined =>
    node.type === 'MemberExpression' &&
    node.property.type === 'Identifier' &&
    node.property.name === 'to'
      ? referenceTo(node.object)
      : undefined;
  const languagesOf = (node: Node): Facts['languages'] => {
    const given = propertiesOf(node).find(({ name }) => name === 'languages')?.value;
    const list = valueOf(given);
    if (list?.type !== 'ArrayExpression') return referenceTo(given);
    const tags = list.elements.map(textOf);
    return tags.every((tag) => tag !== undefined) ? tags : undefined;
  };

  return (call) => {
    const [first, second, third] = call.arguments;
    const line = lineAt(call.start);
    const declare = (name: Node | undefined): Declaration[] => {
      const text = textOf(valueOf(name));
      return text === undefined ? [] : [{ name: text, line, lastLine: lineAt(call.end) }];
    };

    switch (referenceTo(call.callee)?.name) {
      case 'useService': {
        const key = referenceTo(first);
        if (key) facts.lookups.push({ key, line });
        break;
      }
      case 'defineModule':
        facts.manifests.push(
          ...declare(propertiesOf(first).find(({ name }) => name === 'name')?.value),
        );
        break;
      case 'defineMessages': {
        const translated = propertiesOf(third).map(({ name, value }) => [name, lazyImport(value)]);
        const catalogs = Object.fromEntries([['', lazyImport(second)], ...translated]);
        facts.messages.push(...declare(first).map((each) => ({ ...each, catalogs })));
        break;
      }
      case 'mapIntents':
        facts.intentMaps.push({
          line,
          intents: propertiesOf(valueOf(second)).map(({ name, start, value }) => ({
            type: name,
            line: lineAt(start),
            routes: collect(value, routeOf),
          })),
        });
        break;
      default:
        if (referenceTo(first)?.name === 'I18nConfig')
          facts.languages ??= collect(call, languagesOf)[0];
    }
  };
}

/** The top-level names of a file: those that can be imported from somewhere, and its constants. */
function readBindings(file: string, { body }: Program) {
  const references = new Map<string, Reference>();
  const constants = new Map<string, Node | null>();

  for (const statement of body) {
    if (statement.type === 'ImportDeclaration') {
      for (const each of statement.specifiers) {
        let name = each.type === 'ImportNamespaceSpecifier' ? '*' : 'default';
        if (each.type === 'ImportSpecifier')
          name = 'name' in each.imported ? each.imported.name : each.imported.value;
        references.set(each.local.name, { from: file, specifier: statement.source.value, name });
      }
    }
    const isExported = statement.type === 'ExportNamedDeclaration';
    const declaration = isExported ? statement.declaration : statement;
    const bind = (name: string): void => {
      if (isExported)
        references.set(name, { from: file, specifier: `./${posix.basename(file)}`, name });
    };
    if (declaration?.type === 'ClassDeclaration' && declaration.id) bind(declaration.id.name);
    if (declaration?.type !== 'VariableDeclaration') continue;
    for (const { id, init } of declaration.declarations) {
      if (id.type !== 'Identifier') continue;
      bind(id.name);
      constants.set(id.name, init);
    }
  }
  return { references, constants };
}
