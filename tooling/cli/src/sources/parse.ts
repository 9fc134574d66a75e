import {
  parseSync,
  rawTransferSupported,
  type OxcError,
  type ParseResult,
  type ParserOptions,
} from 'oxc-parser';

export interface Parsed extends Pick<ParseResult, 'program' | 'comments'> {
  /** The first thing that is wrong with the code. */
  readonly error: OxcError | undefined;
}

// Three times as fast, but it reserves a lot of address space, which a system may refuse.
let rawTransfer = rawTransferSupported();

/** Parses JavaScript or TypeScript. The file's name gives its language, unless `lang` does. */
export function parse(file: string, text: string, lang?: ParserOptions['lang']): Parsed {
  try {
    const { program, comments, errors } = parseSync(file, text, {
      preserveParens: false,
      sourceType: /\.c[jt]s$/.test(file) ? 'commonjs' : 'unambiguous',
      lang: lang ?? (/\.[cm]?js$/.test(file) ? 'jsx' : undefined),
      rawTransfer,
    });
    return { program, comments, error: errors.find((each) => !isTopLevelReturn(each)) };
  } catch (error) {
    if (!rawTransfer) throw error;
    rawTransfer = false;
    return parse(file, text, lang);
  }
}

/** CommonJS and Astro's front matter both allow one. */
function isTopLevelReturn({ code }: OxcError): boolean {
  return code?.scope === 'TS' && code.name === '1108';
}
