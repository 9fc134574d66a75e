import type { StandardSchemaV1 } from '@standard-schema/spec';
import { textOf } from './address.ts';

/** The boolean, number or date that `to` writes as exactly this text, or else the text. */
const asValue = (text: string): unknown =>
  [true, false, Number(text), new Date(text)].find(
    (value) => Number.isFinite(Number(value)) && textOf(value) === text,
  ) ?? text;

const asBigInt = (text: string): unknown =>
  /^(0|-?[1-9]\d*)$/.test(text) ? BigInt(text) : asValue(text);

/** What a key's texts may stand for, text first. A list of one looks like a plain value. */
function readingsOf(texts: string[], isQuery: boolean): unknown[] {
  return [texts, texts.map(asValue), texts.map(asBigInt)].flatMap((list) =>
    list.length > 1 ? [list] : isQuery ? [list[0], list] : list,
  );
}

const isText = (reading: unknown): boolean =>
  [reading].flat().every((each) => typeof each === 'string');

const written = (value: unknown): string => [value].flat().map(textOf).join();

/** The keys that the schema refuses in `input`, and its output if it finds nothing wrong. */
function offer(
  schema: StandardSchemaV1,
  input: [key: string, reading: unknown][],
): { output?: object; refused: unknown[] } {
  const converted = input.filter(([, reading]) => !isText(reading));
  try {
    const result = schema['~standard'].validate(Object.fromEntries(input));
    if (result instanceof Promise) {
      result.catch(() => {});
      throw new TypeError("A route's schemas must be synchronous.");
    }
    if (result.issues) {
      const firsts = result.issues.map(({ path }) => path?.[0]);
      return { refused: firsts.map((first) => (typeof first === 'object' ? first.key : first)) };
    }
    // A schema that coerces would take `true` for 1, so a converted value must come out unchanged.
    const output = result.value as Record<string, unknown>;
    const refused = converted
      .filter(([key, reading]) => written(output[key]) !== written(reading))
      .map(([key]) => key);
    return refused.length > 0 ? { refused } : { output, refused };
  } catch (error) {
    // A schema that expects text may throw on anything else, and that is a refusal.
    if (converted.length === 0) throw error;
    return { refused: converted.map(([key]) => key) };
  }
}

/** Offers each key as text. A key that is refused is offered again with its next reading. */
function read(
  schema: StandardSchemaV1,
  texts: URLSearchParams,
  isQuery: boolean,
): object | undefined {
  const keys = [...new Set(texts.keys())].map((key) => ({
    key,
    readings: readingsOf(texts.getAll(key), isQuery),
  }));
  for (;;) {
    const { output, refused } = offer(
      schema,
      keys.map(({ key, readings }) => [key, readings[0]]),
    );
    const retried = keys.filter(
      ({ key, readings }) => readings.length > 1 && refused.includes(key),
    );
    if (retried.length === 0) return output;
    for (const { readings } of retried) readings.shift();
  }
}

interface Readable {
  readonly path: string;
  readonly params?: StandardSchemaV1 | undefined;
  readonly search?: StandardSchemaV1 | undefined;
}

/** A route's parameters and query as its schemas read them, or `undefined` if they do not fit. */
export function readValues(route: Readable, { pathname, searchParams }: URL): object | undefined {
  const segments = pathname.split('/');
  const texts: Record<string, string> = {};
  try {
    for (const [index, part] of route.path.split('/').entries()) {
      if (part.startsWith(':')) texts[part.slice(1)] = decodeURIComponent(segments[index]!);
    }
  } catch {
    return undefined;
  }
  const params = route.params ? read(route.params, new URLSearchParams(texts), false) : texts;
  const search = route.search ? read(route.search, searchParams, true) : {};
  return params && search && { ...search, ...params };
}
