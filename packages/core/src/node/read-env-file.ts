import { readFileSync, statSync } from 'node:fs';
import { parse } from 'dotenv';
import { decodeText } from './decode-text.ts';

export interface EnvFileOptions {
  /** Hears of lines that may not mean what they seem to. The default is `console.warn`. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

const maxBytes = 1024 * 1024;

/**
 * Reads one env file, in UTF-8, UTF-16 or Windows-1252, with any line ends. `$` is never expanded,
 * and `process.env` is left alone. A file above 1 MB is refused.
 */
export function readEnvFile(
  path: string | URL,
  options: EnvFileOptions = {},
): Record<string, string> {
  const { onWarning = console.warn } = options;
  const name = String(path);
  const stats = statSync(path);
  if (stats.isDirectory()) throw new Error(`${name} is a folder.\nGive the path of an env file.`);
  // A pipe has no size until it has been read.
  const bytes = stats.size > maxBytes ? undefined : readFileSync(path);
  if (!bytes || bytes.length > maxBytes) {
    throw new RangeError(
      `${name} is above 1 MB, the limit for an env file.\n` +
        'Keep a large value in a file of its own, and put its path here.',
    );
  }
  const text = decodeText(bytes, name).replace(/\r\n?/g, '\n');
  for (const [line, doubt] of findDoubts(text)) onWarning(`${name}:${line}: ${doubt}`);
  return { ...parse(text) };
}

// An assignment, whose quoted value may span lines, or else any one line.
const statement =
  /^[^\S\n]*(?:export[^\S\n]+)?([\w.-]+)(?:[^\S\n]*=|: )[^\S\n]*(?:(["'`])(?:\\\2|(?!\2)[^])*\2[^\S\n]*(?:#.*)?$|(.*))|^.*/gm;

/** The parser passes over these in silence. No message holds a value. */
function* findDoubts(text: string): Generator<[line: number, doubt: string]> {
  let line = 1;
  for (const [whole, key, , bare = ''] of text.matchAll(statement)) {
    if (key === undefined) {
      if (!/^\s*(#|$)/.test(whole)) yield [line, 'This line is not KEY=value, and is ignored.'];
    } else if (/^["'`]/.test(bare)) {
      yield [line, `The quote that opens ${key} does not close at the end of its value.`];
    } else if (/^[^#]*[^\s#]#/.test(bare) || /^#\S/.test(bare)) {
      yield [
        line,
        `${key} is cut at an unquoted #, which starts a comment. Quote the value to keep it.`,
      ];
    }
    line += whole.split('\n').length;
  }
}
