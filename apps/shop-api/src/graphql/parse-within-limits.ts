import { GraphQLError, Kind, parse } from 'graphql';
import type { DocumentNode, SelectionSetNode, Source } from 'graphql';

/** The standard introspection query fits within all of these. */
const limits = { characters: 20_000, tokens: 1000, depth: 16, selections: 1000, rootFields: 10 };

const tooComplex = (what: string): GraphQLError =>
  new GraphQLError(`The query ${what}. Ask for less at once.`, {
    extensions: { code: 'QUERY_TOO_COMPLEX' },
  });

/** Parses a query, and refuses one that would be costly before anything validates or runs it. */
export function parseWithinLimits(source: string | Source): DocumentNode {
  const text = typeof source === 'string' ? source : source.body;
  if (text.length > limits.characters)
    throw tooComplex(`is longer than ${limits.characters} characters`);
  const document = parse(text, { maxTokens: limits.tokens });

  const definitions = document.definitions.filter((node) => 'selectionSet' in node);
  const fragments = definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  let selections = 0;
  let rootFields = 0;

  // Fragments count each time that they are spread, so a cycle or a blow-up ends at the limit too.
  function walk(set: SelectionSetNode, depth: number, atRoot: boolean): void {
    if (depth > limits.depth) throw tooComplex(`is deeper than ${limits.depth} levels`);
    for (const node of set.selections) {
      if (++selections > limits.selections)
        throw tooComplex(`selects more than ${limits.selections} fields`);
      if (node.kind === Kind.FIELD) {
        if (atRoot && ++rootFields > limits.rootFields)
          throw tooComplex(`has more than ${limits.rootFields} top-level fields`);
        if (node.selectionSet) walk(node.selectionSet, depth + 1, false);
      } else {
        const spread =
          node.kind === Kind.INLINE_FRAGMENT
            ? [node]
            : fragments.filter(({ name }) => name.value === node.name.value);
        for (const { selectionSet } of spread) walk(selectionSet, depth, atRoot);
      }
    }
  }

  for (const { kind, selectionSet } of definitions)
    walk(selectionSet, 1, kind === Kind.OPERATION_DEFINITION);
  return document;
}
