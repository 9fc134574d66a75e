import type { Class } from 'oxc-parser';
import { namesDeclaredBy } from './bindings.ts';
import type { Reader } from './reader.ts';
import { keyOf } from './syntax.ts';
import type { Term } from './terms.ts';

/** The fields of a class that hold an argument of its constructor, or whose type says that they hold a scope. */
export function readFields(
  { body: { body: members }, superClass }: Class,
  id: number,
  reader: Reader,
): Map<string, Term> {
  const creator = members.find(
    (each) => each.type === 'MethodDefinition' && each.kind === 'constructor',
  );
  const { params = [], body } = creator?.type === 'MethodDefinition' ? creator.value : {};
  const argumentAt = (index: number): Term =>
    reader.scopeTypeOf(params[index]!) ?? { is: 'param', of: id, index };
  const fields = new Map<string, Term>();

  if (superClass) fields.set('props', { is: 'param', of: id, index: 0 });
  for (const [index, param] of params.entries())
    if (param.type === 'TSParameterProperty')
      fields.set(namesDeclaredBy(param)[0]!, argumentAt(index));
  for (const statement of body?.body ?? []) {
    const { expression: each } = statement.type === 'ExpressionStatement' ? statement : {};
    if (each?.type !== 'AssignmentExpression' || each.left.type !== 'MemberExpression') continue;
    const {
      left: { object, property, computed },
      right,
    } = each;
    const index = params.findIndex(
      (param) => param.type === 'Identifier' && 'name' in right && param.name === right.name,
    );
    if (object.type === 'ThisExpression' && index >= 0)
      fields.set(keyOf({ key: property, computed }), argumentAt(index));
  }
  for (const member of members) {
    const scope = reader.scopeTypeOf(member);
    if (scope && 'key' in member) fields.set(keyOf(member), scope);
  }
  return fields;
}
