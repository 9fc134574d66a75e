import type { TypedDocumentNode, DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import * as z from 'zod/mini';
import { defineDocument } from './index.ts';
import type { DataOf, GraphqlClient, GraphqlResult, VariablesOf } from './index.ts';

type Stock = { stock: number };
declare const graphql: GraphqlClient;
declare const tree: TypedDocumentNode<Stock, { id: string }>;
// oxlint-disable-next-line typescript/no-wrapper-object-types -- generated strings extend String
declare const typedString: String & DocumentTypeDecoration<Stock, { id: string }>;
const data = z.object({ stock: z.int() });
const written = defineDocument('', { data, variables: z.object({ id: z.string() }) });
const bare = defineDocument('', { data });
const variables = { id: 'a' };

(await graphql.query(tree, { variables })) satisfies GraphqlResult<Stock>;
(await graphql.query(typedString, { variables })) satisfies GraphqlResult<Stock>;
(await graphql.mutate(written, { variables })) satisfies GraphqlResult<Stock>;
graphql.subscribe(bare) satisfies AsyncIterable<GraphqlResult<Stock>>;
variables satisfies VariablesOf<typeof tree>;

// @ts-expect-error the stock is a number
({ stock: 'a' }) satisfies DataOf<typeof written>;
// @ts-expect-error the variables are required
void graphql.query(tree);
// @ts-expect-error the id is a string
void graphql.query(typedString, { variables: { id: 1 } });
// @ts-expect-error the id is required
graphql.subscribe(written, { variables: {} });
// @ts-expect-error it takes no variables
void graphql.query(bare, { variables });
