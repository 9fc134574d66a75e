import type { Money } from '@mortise/core';

type Space = ' ' | '\n';
type Trim<S extends string> = S extends `${Space}${infer Rest}` | `${infer Rest}${Space}`
  ? Trim<Rest>
  : S;

/** Splits the text after an opening brace at the brace that closes it. */
type Braced<
  S extends string,
  Inner extends string = '',
  Depth extends 0[] = [],
> = S extends `${infer Head}}${infer Tail}`
  ? Head extends `${infer Before}{${infer After}`
    ? Braced<`${After}}${Tail}`, `${Inner}${Before}{`, [...Depth, 0]>
    : Depth extends [0, ...infer Less extends 0[]]
      ? Braced<Tail, `${Inner}${Head}}`, Less>
      : [`${Inner}${Head}`, Tail]
  : [Inner, ''];

/** The contents of each outermost pair of braces. */
type Groups<S extends string> = S extends `${string}{${infer Rest}`
  ? Braced<Rest> extends [infer Inner extends string, infer Tail extends string]
    ? Inner | Groups<Tail>
    : never
  : never;

type ValueOf<Kind extends string> = Kind extends 'number' | 'plural' | 'selectordinal'
  ? number
  : Kind extends 'date' | 'time'
    ? Date | number
    : string;

type Argument<S extends string> = S extends `${infer Name},${infer Rest}`
  ? Rest extends `${infer Kind},${infer Branches}`
    ? [Trim<Name>, ValueOf<Trim<Kind>>] | Argument<Groups<Groups<Branches>>>
    : [Trim<Name>, ValueOf<Trim<Rest>>]
  : [Trim<S>, string | number | Money];

type Unquoted<S extends string> = S extends `${infer Before}'{${string}'${infer After}`
  ? `${Before}${Unquoted<After>}`
  : S;

/** The values that an ICU message takes. */
export type Placeholders<Message extends string> = string extends Message
  ? Readonly<Record<string, string | number | Date | Money>>
  : { readonly [A in Argument<Groups<Unquoted<Message>>> as A[0]]: A[1] };
