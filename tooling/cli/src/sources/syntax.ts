import { visitorKeys, type Node } from 'oxc-parser';
import { anyMember } from './terms.ts';

/** Visits a node and everything under it. */
export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node);
  for (const key of visitorKeys[node.type] ?? []) {
    const child: Node | (Node | null)[] | null | undefined = Reflect.get(node, key);
    if (!Array.isArray(child)) {
      if (child) walk(child, visit);
    } else for (const each of child) if (each) walk(each, visit);
  }
}

/** An expression without the type assertions around it. */
export function bare(node: Node | null | undefined): Node | undefined {
  const isWrapped = node?.type === 'TSAsExpression' || node?.type === 'TSSatisfiesExpression';
  return isWrapped ? bare(node.expression) : (node ?? undefined);
}

/** The text of a string literal, or of a template with no holes. */
export function textOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The properties of an object literal whose names are written out. */
export function propertiesOf(
  node: Node | undefined,
): { name: string; start: number; value: Node }[] {
  const object = bare(node);
  if (object?.type !== 'ObjectExpression') return [];
  return object.properties.flatMap((property) => {
    if (property.type !== 'Property') return [];
    const { key, computed, start, value } = property;
    const name = key.type === 'Identifier' && !computed ? key.name : textOf(key);
    return name === undefined ? [] : { name, start, value };
  });
}

export function childrenOf(node: Node): Node[] {
  return (visitorKeys[node.type] ?? [])
    .flatMap((key) => Reflect.get(node, key) ?? [])
    .filter(Boolean);
}

/** The name of a property or a member, or `*` if it is computed. */
export function keyOf({ key, computed }: { key: Node; computed: boolean }): string {
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  if (key.type === 'Identifier' && !computed) return key.name;
  return key.type === 'Literal' ? String(key.value) : (textOf(key) ?? anyMember);
}
