import { contribute, defineModule } from '@mortise/core';
import { endpoint, Http, HttpInterceptors } from '@mortise/http';
import { parse } from 'graphql';
import { describe, expect, it } from 'vitest';
import * as z from 'zod/mini';
import { startApp, until } from './app.fixture.ts';
import { defineDocument } from './index.ts';
import { loose, me } from './server.fixture.ts';

const text = 'query Echo($text: String!) { echo(text: $text) }';
const echo = defineDocument(text, {
  variables: z.object({ text: z.string() }),
  data: z.object({ echo: z.string() }),
});
const answer = (status, body) => (response) => response.writeHead(status).end(body);

describe('documents', () => {
  it.each([
    ['text with schemas', echo],
    ['a syntax tree', parse(text, { noLocation: true })],
    ['a typed string', new (class extends String {})(text)],
  ])('sends %s, and keeps variables as text', async (_, document) => {
    const { graphql } = await startApp();
    const result = await graphql.query(document, { variables: { text: '"} { me } ü' } });
    expect(result.value).toEqual({ echo: '"} { me } ü' });
  });

  it('finds the operation behind fragments, comments and strings', async () => {
    const { graphql } = await startApp();
    const document = loose(`# mutation {
      fragment mutation on Query { a: echo(text: "} mutation { #") }
      query ($b: String = """ ) \\""" { """) { ...mutation b: echo(text: $b) }`);
    expect((await graphql.query(document)).value.a).toBe('} mutation { #');
  });

  it('sends nothing for a wrong document or wrong variables', async () => {
    const { graphql, server } = await startApp();
    await expect(graphql.query(loose('mutation Buy { buy }'))).rejects.toThrow(
      /Buy is a mutation[^]*`mutate`/,
    );
    await expect(graphql.query(loose('query A { me } query B { me }'))).rejects.toThrow('several');
    await expect(graphql.query(loose(''))).rejects.toThrow('no operation');
    expect((await graphql.query(echo, { variables: { text: 1 } })).error).toMatchObject({
      kind: 'invalid-request',
      issues: [{ path: 'variables.text' }],
    });
    expect((await graphql.query(me, { variables: { n: 1n } })).error.kind).toBe('invalid-request');
    expect(server.requests).toEqual([]);
  });
});

describe('replies', () => {
  it('gives partial data with its errors', async () => {
    const { graphql } = await startApp();
    expect((await graphql.query(loose('{ me broken }'))).error).toMatchObject({
      kind: 'graphql',
      data: { me: 't0', broken: null },
      errors: [{ message: 'Out of order', path: ['broken'] }],
    });
  });

  it('gives the errors of a document that the server rejects', async () => {
    const { graphql } = await startApp();
    const { error } = await graphql.query(loose('{ nothing }'));
    expect(error.errors[0].message).toContain('nothing');
  });

  it.each([
    [200, '<html>"errors"', 'invalid-response'],
    [200, '{}', 'invalid-response'],
    [200, '{"errors":"no"}', 'invalid-response'],
    [200, '{"data":{"me":1}}', 'invalid-response'],
    [204, '', 'invalid-response'],
    [502, '<html>', 'status'],
  ])('reads a %i with %j as %s', async (status, body, kind) => {
    const { graphql, server } = await startApp();
    server.faults.push(answer(status, body));
    expect((await graphql.mutate(defineDocument('mutation { buy }', me.schemas))).error.kind).toBe(
      kind,
    );
  });
});

describe('through Http', () => {
  it('shares the interceptors', async () => {
    const tag = (request, next) =>
      next({ ...request, headers: { ...request.headers, tag: 'yes' } });
    const tagging = defineModule({ name: 'tag', contributes: [contribute(HttpInterceptors, tag)] });
    const { graphql, server } = await startApp({}, [tagging]);
    await graphql.query(me);
    expect(server.requests).toMatchObject([{ tag: 'yes', authorization: 'Bearer t0' }]);
    expect((await graphql.query(me, { anonymous: true })).value).toEqual({ me: 'guest' });
  });

  it('retries a query, and a mutation only if it has an idempotency key', async () => {
    const { graphql, server } = await startApp();
    const buy = loose('mutation { buy }');
    server.faults.push(answer(503));
    expect((await graphql.query(me)).value).toEqual({ me: 't0' });
    server.faults.push(answer(503));
    expect((await graphql.mutate(buy)).error.status).toBe(503);
    server.faults.push(answer(503));
    expect((await graphql.mutate(buy, { idempotencyKey: 'k' })).value).toEqual({ buy: 1 });
  });

  it('cancels a call in flight at sign-out', async () => {
    const { graphql, server, auth } = await startApp();
    server.faults.push(() => {});
    const call = graphql.query(me);
    await until(() => server.requests.length).toBe(1);
    await auth.signOut();
    expect((await call).error.kind).toBe('cancelled');
  });
});

describe('a refused token', () => {
  it('costs twenty parallel calls over HTTP and GraphQL one refresh, and one replay each', async () => {
    const { graphql, server, identity, session } = await startApp();
    server.accepts = (token) => token === 't1';
    const rest = endpoint({ method: 'GET', path: '/rest' });
    const calls = [
      () => session.scope.get(Http).call(rest),
      () => graphql.query(me),
      () => graphql.mutate(loose('mutation { bought: buy }')),
      () => graphql.mutate(loose('mutation { tryBuy }')),
    ];
    const results = await Promise.all(Array.from({ length: 20 }, (_, n) => calls[n % 4]()));
    expect(results.filter((result) => result.isErr())).toEqual([]);
    expect([identity.refreshes, server.requests.length, server.purchases]).toEqual([1, 40, 10]);
  });

  it('costs one refresh when the server always refuses, and shows in no failure', async () => {
    const { graphql, server, identity } = await startApp();
    server.accepts = () => false;
    const { error } = await graphql.query(me);
    expect(error).toMatchObject({ kind: 'graphql', message: 'Sign in to continue.' });
    expect(JSON.stringify(error)).not.toMatch(/t0|t1/);
    expect([identity.refreshes, server.requests.length]).toEqual([1, 2]);
  });

  it.each(['{ sample tryBuy }', '{ sample buy }', '{ order { owner } }'])(
    'does not replay mutation %s, a part of which has run',
    async (fields) => {
      const { graphql, server } = await startApp();
      server.accepts = (token) => token === 't1';
      expect((await graphql.mutate(loose(`mutation ${fields}`))).error.kind).toBe('graphql');
      expect(server.purchases).toBe(1);
    },
  );
});
