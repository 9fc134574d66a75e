import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as classic from 'zod';
import * as z from 'zod/mini';
import { parseAddress } from './address.ts';
import { readValues } from './read-values.ts';
import { defineRoute } from './route.ts';

const iso = '2024-02-29T12:30:45.678Z';
const inQuery = (search, query) => readValues({ path: '/', search }, parseAddress(`/?${query}`));
const inPath = (params, text) =>
  readValues({ path: '/:x', params }, parseAddress(`/${encodeURIComponent(text)}`));

/** Like some libraries, it stops at the first issue and gives each step of a path as an object. */
const stoppingEarly = (schema) => ({
  '~standard': {
    validate(input) {
      const result = schema['~standard'].validate(input);
      return result.issues
        ? { issues: [{ path: result.issues[0].path.map((key) => ({ key })) }] }
        : result;
    },
  },
});

describe.each([
  ['a parameter', (x, text) => inPath(z.object({ x }), text)],
  ['a key of the query', (x, text) => inQuery(z.object({ x }), new URLSearchParams({ x: text }))],
])('%s', (_, read) => {
  it.each([
    ['7', z.number(), 7],
    ['0', z.int(), 0],
    ['-1.5', z.number(), -1.5],
    ['1e+21', z.number(), 1e21],
    ['2', z.literal([1, 2]), 2],
    ['1', z.enum({ Low: 0, High: 1 }), 1],
    ['true', z.boolean(), true],
    ['false', z.boolean(), false],
    ['7', z.bigint(), 7n],
    ['-9007199254740993', z.bigint(), -9007199254740993n],
    [iso, z.date(), new Date(iso)],
    ['7', z.union([z.literal('all'), z.number()]), 7],
  ])('reads %s as the type that its schema asks for (%#)', (text, schema, x) => {
    expect(read(schema, text)).toEqual({ x });
  });

  it.each([
    ['7', z.string(), '7'],
    ['true', z.union([z.boolean(), z.string()]), 'true'],
    ['07', z.coerce.number(), 7],
    [iso, z.coerce.date(), new Date(iso)],
  ])('offers %s as text first (%#)', (text, schema, x) => {
    expect(read(schema, text)).toEqual({ x });
  });

  it.each([
    ...['07', '0x7', '', ' 7', '+7', '7.0', '1e3', '-0', 'NaN', 'Infinity', 'true'].flatMap(
      (text) => [
        [text, z.number()],
        [text, z.bigint()],
      ],
    ),
    ['9007199254740993', z.number()],
    ['1.5', z.int()],
    ['3', z.literal([1, 2])],
    ['1', z.boolean()],
    ['TRUE', z.boolean()],
    ['2024-02-29', z.date()],
    ['2023-02-29T12:30:45.678Z', z.date()],
    ['Invalid Date', z.date()],
  ])('refuses %j, which `to` never writes for that schema (%#)', (text, schema) => {
    expect(read(schema, text)).toBeUndefined();
  });

  it.each([
    ['true', z.coerce.number()],
    ['false', z.coerce.number()],
    [iso, z.coerce.number()],
    ['true', z.coerce.bigint()],
    ['1e+21', z.coerce.bigint()],
    ['true', z.coerce.date()],
    ['1700000000000', z.coerce.date()],
    [iso, z.coerce.string().check(z.minLength(25))],
    ['true', z.array(z.coerce.number())],
    ['true', classic.preprocess(Number, classic.number())],
  ])('does not help a coercing schema to accept %s (%#)', (text, schema) => {
    expect(read(schema, text)).toBeUndefined();
  });
});

describe('a query', () => {
  it.each([
    ['x=1', z.number(), [1]],
    ['x=1&x=2', z.number(), [1, 2]],
    ['x=1&x=2', z.bigint(), [1n, 2n]],
    ['x=1', z.string(), ['1']],
    ['x=false', z.boolean(), [false]],
    [`x=${iso}`, z.date(), [new Date(iso)]],
    ['x=all&x=1&x=true', z.literal(['all', 1, true]), ['all', 1, true]],
  ])('reads %s as a list (%#)', (query, item, x) => {
    expect(inQuery(z.object({ x: z.array(item) }), query)).toEqual({ x });
  });

  it('refuses a list with one bad item, and a list where one value belongs', () => {
    expect(inQuery(z.object({ x: z.array(z.number()) }), 'x=1&x=02')).toBeUndefined();
    expect(inQuery(z.object({ x: z.number() }), 'x=1&x=2')).toBeUndefined();
  });

  it.each([[[]], [['to']]])('runs a refinement of the whole object, with the path %j', (path) => {
    const range = classic
      .object({ from: classic.number(), to: classic.bigint() })
      .refine(({ from, to }) => from <= to, { path });
    expect(inQuery(range, 'from=9&to=10')).toEqual({ from: 9, to: 10n });
    expect(inQuery(range, 'from=10&to=9')).toBeUndefined();
  });

  it('reads a discriminated union', () => {
    const search = z.discriminatedUnion('v', [
      z.object({ v: z.literal(1), id: z.string() }),
      z.object({ v: z.literal(2), id: z.number() }),
    ]);
    expect(inQuery(search, 'v=1&id=7')).toEqual({ v: 1, id: '7' });
    expect(inQuery(search, 'v=2&id=7')).toEqual({ v: 2, id: 7 });
  });

  it('applies defaults and transforms of text beside a converted key', () => {
    const search = classic.object({
      page: classic.number(),
      size: classic.number().default(20),
      text: classic.string().trim(),
    });
    expect(inQuery(search, 'page=2&text=+7&other=1')).toEqual({ page: 2, size: 20, text: '7' });
  });

  it('takes it as a refusal when a schema for text throws on a converted value', () => {
    const x = classic.preprocess((text) => text.slice(0), classic.literal('a'));
    expect(inQuery(classic.object({ x }), 'x=7')).toBeUndefined();
  });

  it('throws for a schema that is not synchronous', () => {
    const search = classic.object({ x: classic.string().refine(async () => true) });
    expect(() => inQuery(search, 'x=7')).toThrow('must be synchronous');
  });
});

it('writes a date in ISO form', () => {
  const route = defineRoute({ name: 'day', path: '/:day' });
  const text = encodeURIComponent(iso);
  expect(route.to({ day: new Date(iso), also: [new Date(iso)] }).address).toBe(
    `/${text}?also=${text}`,
  );
});

it.each([
  ['zod', classic, (schema) => schema],
  ['zod/mini', z, (schema) => schema],
  ['a library that stops at the first issue', z, stoppingEarly],
])('reads back whatever `to` writes, with %s', async (_, lib, wrap) => {
  // An address cannot tell -0 from 0.
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const text = fc.oneof(fc.string(), fc.constantFrom('7', 'true', iso));
  const kinds = [
    [lib.string(), text.filter((value) => !/^\.{0,2}$/.test(value))],
    [lib.number(), number],
    [lib.coerce.number(), number],
    [lib.int(), fc.maxSafeInteger()],
    [lib.literal([0, 10]), fc.constantFrom(0, 10)],
    [lib.boolean(), fc.boolean()],
    [lib.bigint(), fc.oneof(fc.bigInt(), fc.bigInt(-9n, 9n))],
    [lib.date(), fc.date({ noInvalidDate: true })],
  ];
  const lists = kinds.map(([schema, value]) => [
    lib.array(schema),
    fc.array(value, { minLength: 1, maxLength: 3 }),
  ]);
  const field = (choices) =>
    fc.oneof(...choices.map(([schema, values]) => values.map((value) => ({ schema, value }))));
  const pick = (fields, part) =>
    Object.fromEntries(Object.entries(fields).map(([key, each]) => [key, each[part]]));

  await fc.assert(
    fc.property(
      fc.record({ a: field(kinds), b: field(kinds) }),
      fc.dictionary(fc.constantFrom('c', 'd', 'e', 'f'), field([...kinds, ...lists])),
      (params, search) => {
        const route = defineRoute({
          name: 'any',
          path: '/:a/and/:b',
          params: wrap(lib.object(pick(params, 'schema'))),
          search: wrap(lib.object(pick(search, 'schema'))),
        });
        const values = pick({ ...params, ...search }, 'value');
        expect(readValues(route, parseAddress(route.to(values).address))).toEqual(values);
      },
    ),
    { seed: 7, numRuns: 1000 },
  );
});
