import { readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';
import { transformSync, type TransformOptions } from 'oxc-transform';
import { lineFinder } from '../sources/line-finder.ts';

const define = {
  'import.meta.env': '{ MODE: "production", PROD: true, DEV: false, BASE_URL: "/" }',
};

const optionsFor = (text: string): TransformOptions => ({
  sourceType: 'module',
  jsx: { runtime: 'automatic' },
  // Reading the definition takes half as long as compiling a small file.
  ...(text.includes('meta') && { define }),
});

/** A file that does not compile. */
export class CompileError extends SyntaxError {
  readonly path: string;
  readonly line: number;

  constructor(message: string, path: string, line: number) {
    super(message);
    this.path = path;
    this.line = line;
  }
}

export const needsCompiling = (path: string): boolean => /\.(?:m?ts|[jt]sx)$/.test(path);

/** Turns TypeScript or JSX into JavaScript. */
export function compile(path: string): string {
  const text = readFileSync(path, 'utf8');
  const { code, errors } = transformSync(path, text, optionsFor(text));
  const [error] = errors;
  if (!error) return code;
  throw new CompileError(error.message, path, lineFinder(text)(error.labels[0]?.start ?? 0));
}

/** The line of a file behind a place in its compiled code. Maps are slow, so only an error gets one. */
export function sourceLine(path: string, line: number, column: number): number {
  const text = readFileSync(path, 'utf8');
  const { map } = transformSync(path, text, { ...optionsFor(text), sourcemap: true });
  const origin = new SourceMap({ ...map } as SourceMapPayload).findOrigin(line, column);
  return 'lineNumber' in origin ? origin.lineNumber : 1;
}
