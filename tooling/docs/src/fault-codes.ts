/** A code in quotes, with any `${…}` parts: lower-case words with a hyphen among them. */
const quotedCode = /['`]([a-z]+-[^'`\s]+)['`]/.source;
const takesCode = /(?:function (\w+)|const (\w+) = )\(\s*code\b/g;

/**
 * The fault codes that one package's source files raise. A code is written as the `code` of an
 * object, as the first argument of a function whose first parameter is `code`, or as the `name` of
 * an import rule, which starts with `no-`. A part that varies becomes `*`.
 */
export function findRaisedCodes(sources: readonly string[]): string[] {
  const text = sources.join('\n').replaceAll(/^\s*(?:\/\/|\/?\*).*/gm, '');
  const helpers = [...text.matchAll(takesCode)].map(([, declared, bound]) => declared ?? bound);
  const places = ['code: ', 'name: (?=.no-)', ...helpers.map((name) => `${name}\\(\\s*`)];
  const raised = text.matchAll(new RegExp(`\\b(?:${places.join('|')})${quotedCode}`, 'g'));
  return [...raised].map(([, code = '']) => code.replaceAll(/\$\{.*?\}/g, '*'));
}

/** The codes in the first column of a page's tables. A part such as `<role>` becomes `*`. */
export function findListedCodes(page: string): string[] {
  return [...page.matchAll(/^\| `(.+?)` +\|/gm)].map(([, code = '']) =>
    code.replaceAll(/<.*?>/g, '*'),
  );
}
