/**
 * What the probe tells the oracle. A route, an intent or a slot's fill is `declared` when the app
 * is created, and `reached` when it is used. A `link` is an address that a page has offered.
 */
export interface Note {
  readonly kind: 'failure' | 'declared' | 'reached' | 'link';
  readonly text: string;
}

const mark = 'probe-note ';

/** Notes travel as lines of the console, which browsers and processes both have. */
export function note(kind: Note['kind'], text: string): void {
  console.warn(mark + JSON.stringify({ kind, text }));
}

export function readNotes(output: string): Note[] {
  return output
    .split('\n')
    .filter((line) => line.startsWith(mark))
    .map((line) => JSON.parse(line.slice(mark.length)) as Note);
}

/** The first line of an error, and of each of its causes. A logged error is a plain object. */
export function describeError(error: unknown): string {
  if (typeof error !== 'object' || error === null) return String(error);
  const { name = 'Error', message = '', cause } = error as Partial<Error>;
  const line = `${name}: ${message.split('\n')[0]}`;
  return cause ? `${line} ${describeError(cause)}` : line;
}

export const noteFailure = (what: string, error: unknown): void =>
  note('failure', `${what}: ${describeError(error)}`);
