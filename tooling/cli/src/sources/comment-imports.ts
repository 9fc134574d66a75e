import type { Comment } from 'oxc-parser';
import type { WrittenImport } from './facts.ts';

/** The JSDoc imports or the triple-slash directive in a comment. */
export function importsInComment(
  { type, value, start }: Comment,
  lineAt: (offset: number) => number,
): WrittenImport[] {
  if (type === 'Line') {
    const [, name, path] = /^\/\s*<reference\s+(path|types)\s*=\s*["']([^"']+)/.exec(value) ?? [];
    if (!path) return [];
    const specifier = name === 'path' && !path.startsWith('.') ? `./${path}` : path;
    return [{ specifier, line: lineAt(start), kind: 'directive' }];
  }
  if (!value.startsWith('*') || !value.includes('import')) return [];
  return [...value.matchAll(/(?<=^\*+|\s)@\w+(?:(?!\s@\w)[^])*/g)].flatMap(({ 0: tag, index }) => {
    const found = tag.startsWith('@import')
      ? [...tag.matchAll(/\bfrom[\s*]*["']([^"']+)/g)].slice(0, 1)
      : [...typeIn(tag).matchAll(/\bimport\(\s*["']([^"']+)/g)];
    const line = lineAt(start + '/*'.length + index);
    return found.map(([, specifier = '']) => ({ specifier, line, kind: 'type' }));
  });
}

/** What stands between the braces that follow a JSDoc tag. An example's code is no type. */
function typeIn(tag: string): string {
  const start = /^@(?!example|see|link)\w+[\s*]*\{/.exec(tag)?.[0].length ?? tag.length;
  let end = start;
  for (let depth = 1; depth > 0 && end < tag.length; end++)
    depth += Number(tag[end] === '{') - Number(tag[end] === '}');
  return tag.slice(start, end);
}
