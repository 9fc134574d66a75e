import type { ParserOptions } from 'oxc-parser';
import { importsInComment } from './comment-imports.ts';
import { emptyFacts, type Facts } from './facts.ts';
import { ImportReader } from './import-reader.ts';
import { lineFinder } from './line-finder.ts';
import { parse } from './parse.ts';
import { readCode } from './read-code.ts';
import { findScriptBlocks, isComponentFile } from './script-blocks.ts';
import { walk } from './syntax.ts';

/** Parses one source file, or the scripts of a Vue, Svelte or Astro file. `withCode` also reads its names. */
export function readFacts(file: string, text: string, withCode = false): Facts {
  const facts = emptyFacts();
  const lineAt = lineFinder(text);
  const fail = (offset: number, reason: string): void => {
    const isWide = text.includes('\0');
    facts.unreadable ??= {
      line: lineAt(offset),
      reason: isWide ? 'it looks like UTF-16 or UTF-32, not UTF-8' : reason,
    };
  };

  function readScript(code: string, language?: ParserOptions['lang']): void {
    const { program, comments, error } = parse(file, code, language);
    if (error) return fail(error.labels[0]?.start ?? 0, error.message);
    const imports = new ImportReader(code, facts, lineAt);
    walk(program, (node) => imports.read(node));
    if (withCode && !language) facts.code = readCode(program, lineAt);
    for (const comment of comments) {
      facts.imports.push(...importsInComment(comment, lineAt));
      if (/^\s*mortise-ignore\b/.test(comment.value)) {
        const before = code
          .slice(0, comment.start)
          .split(/[\r\n]/)
          .at(-1)!;
        facts.silenced.push(lineAt(comment.end) + (/^[\s{]*$/.test(before) ? 1 : 0));
      }
    }
  }

  if (!isComponentFile(file)) {
    readScript(text);
    return facts;
  }

  if (text.includes('\0')) fail(0, '');
  let markup = text;
  for (const { start, end, language, src } of findScriptBlocks(file, text)) {
    if (end === undefined) fail(start, 'a script in it is never closed');
    // Spaces take the place of the markup, so that an offset in the code is one in the file.
    else readScript(text.slice(start, end).padStart(end), language);
    if (src) facts.imports.push({ specifier: src, line: lineAt(start), kind: 'value' });
    markup = markup.slice(0, start).padEnd(end ?? start) + markup.slice(end);
  }
  // Svelte's markup can import too, as in `{#await import('./chart.svelte')}`.
  for (const { 1: specifier, index } of markup.matchAll(
    /\{(?:#await|@const[^=]*=)?\s*(?:await\s+)?import\(\s*["']([^"']+)["']\s*\)/g,
  ))
    facts.imports.push({ specifier: specifier!, line: lineAt(index), kind: 'value' });
  return facts;
}
