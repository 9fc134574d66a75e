import { err, ok, type Result } from '@mortise/core';
import type { DocumentNode } from 'graphql';
import type { GraphqlDocument } from './document.ts';
import { failures, type GraphqlFailure } from './failure.ts';
import { validate } from './validate.ts';

export type OperationKind = 'query' | 'mutation' | 'subscription';

interface Outline {
  readonly kind: string;
  readonly name?: string | undefined;
  /** The name under which the first field answers. */
  readonly firstField: string | undefined;
}

/** A document and its variables, ready to send. */
export interface Operation extends Outline {
  readonly payload: {
    readonly query: string;
    readonly operationName: string | undefined;
    readonly variables: Record<string, unknown>;
  };
}

const methods: Readonly<Record<string, string>> = {
  query: 'query',
  mutation: 'mutate',
  subscription: 'subscribe',
};

/** Throws if the document is not one operation of this kind: a mutation must never be retried. */
export async function prepare(
  kind: OperationKind,
  document: GraphqlDocument,
  variables: unknown = {},
): Promise<Result<Operation, GraphqlFailure<never>>> {
  const query = await textOf(document);
  if (query === undefined) return err(failures.network);

  const [operation, ...others] = outline(query);
  if (!operation || others.length > 0) {
    throw new TypeError(
      `A GraphQL document holds ${operation ? 'several operations' : 'no operation'}.\n` +
        'Give each query, mutation or subscription a document of its own, with its fragments.',
    );
  }
  if (operation.kind !== kind) {
    throw new TypeError(
      `${operation.name ?? 'This document'} is a ${operation.kind}, not a ${kind}.\n` +
        `Pass it to \`${methods[operation.kind]}\`.`,
    );
  }

  const checked = await validate('variables', document.schemas?.variables, variables);
  if (checked.isErr()) return err(failures.invalidRequest(checked.error));
  try {
    // A copy, so that each reconnect sends the same, and none can fail on a bad value.
    const copy = JSON.parse(JSON.stringify(variables));
    return ok({ ...operation, payload: { query, operationName: operation.name, variables: copy } });
  } catch {
    const message = 'Expected a value that JSON can hold: no bigint and no cycle.';
    return err(failures.invalidRequest([{ path: 'variables', message }]));
  }
}

async function textOf(document: GraphqlDocument): Promise<string | undefined> {
  if (!document.definitions) return document.toString();
  const printer = await import('./print.ts').catch(() => undefined);
  return printer?.print(document as DocumentNode);
}

const stringsAndComments = /"""(?:\\"""|[^])*?"""|"(?:\\.|[^"\\])*"|#.*/g;

/** Finds a text's operations without a parser, which would outweigh this whole package. */
function outline(text: string): Outline[] {
  const tokens = text.replace(stringsAndComments, ' ').match(/@?\w+|\.\.\.|[{}()]/g) ?? [];
  const operations: Outline[] = [];
  let heading: string[] = [];
  let depth = 0;
  for (const [index, token] of tokens.entries()) {
    if (token === '{' && depth === 0) {
      const [kind = 'query', name] = heading;
      if (Object.hasOwn(methods, kind)) {
        operations.push({ kind, name, firstField: tokens[index + 1] });
      }
      heading = [];
    }
    if ('{('.includes(token)) depth++;
    else if (')}'.includes(token)) depth--;
    else if (depth === 0 && !token.startsWith('@')) heading.push(token);
  }
  return operations;
}
