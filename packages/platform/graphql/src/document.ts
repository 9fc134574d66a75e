import type { $ZodType, input, output } from 'zod/v4/core';

/**
 * One operation, with its fragments: from `defineDocument`, a `TypedDocumentNode`, or a typed
 * string from GraphQL Code Generator.
 */
export interface GraphqlDocument<Data = unknown, Variables = never> {
  /** Exists in types only, under the name that generated documents use. */
  readonly __apiType?: ((variables: Variables) => Data) | undefined;
  /** Present on a syntax tree. Any other document gives its text through `toString`. */
  readonly definitions?: readonly unknown[];
  readonly schemas?: { readonly data: $ZodType; readonly variables?: $ZodType | undefined };
  toString(): string;
}

/** What a document selects: `DataOf<typeof getOrder>`. */
export type DataOf<D> = D extends GraphqlDocument<infer Data> ? Data : never;

/** What a document takes: `VariablesOf<typeof getOrder>`. */
export type VariablesOf<D> = D extends GraphqlDocument<unknown, infer Input> ? Input : never;

/**
 * Declares a document with no code generation. The schemas give it its types, and check what is
 * sent and received.
 *
 * @example
 * const getStock = defineDocument('query ($id: ID!) { stock(id: $id) }', {
 *   variables: z.object({ id: z.string() }),
 *   data: z.object({ stock: z.int() }),
 * });
 */
/* @__NO_SIDE_EFFECTS__ */
export function defineDocument<
  Data extends $ZodType,
  Variables extends $ZodType = $ZodType<unknown, Record<string, never>>,
>(
  text: string,
  schemas: { readonly data: Data; readonly variables?: Variables },
): GraphqlDocument<output<Data>, input<Variables>> {
  return { schemas, toString: () => text };
}
