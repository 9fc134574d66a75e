import { createInterface } from 'node:readline';
import type { Interface } from 'node:readline';
import { Writable } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';

/** Text from a server must not move the cursor, recolour, reorder or add lines. */
const plain = (text: string): string =>
  stripVTControlCharacters(text).replaceAll(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, '');

/** The app's only way to the user. Results go to standard output, and the rest to standard error. */
export class Terminal implements Disposable {
  #reader: Interface | undefined;
  #lines: AsyncIterator<string, undefined> | undefined;
  #echoes = false;

  say(line = ''): void {
    process.stdout.write(`${plain(line)}\n`);
  }

  warn(line: string): void {
    process.stderr.write(`${plain(line)}\n`);
  }

  /** Lines up the cells. The columns named in `right` suit amounts. */
  table(rows: readonly (readonly string[])[], right: readonly number[] = []): void {
    const cells = rows.map((row) => row.map(plain));
    const pad = (cell: string, column: number): string => {
      const width = Math.max(...cells.map((row) => row[column]?.length ?? 0));
      return right.includes(column) ? cell.padStart(width) : cell.padEnd(width);
    };
    for (const row of cells) this.say(`  ${row.map(pad).join('  ')}`.trimEnd());
  }

  /** Reads a line, or gives `undefined` once the input has ended. */
  async ask(question: string, { isSecret = false } = {}): Promise<string | undefined> {
    const reader = (this.#reader ??= this.#open());
    const prompt = `${plain(question)} `;
    const edits = reader.terminal && !isSecret;
    this.#echoes = edits;
    reader.setPrompt(prompt);
    process.stderr.write(edits ? prompt + reader.line : prompt);
    const line = await this.#lines?.next();
    if (!edits || line?.done) process.stderr.write('\n');
    return line?.value;
  }

  [Symbol.dispose](): void {
    this.#reader?.close();
  }

  #open(): Interface {
    const output = new Writable({
      write: (chunk: Buffer, _encoding, done) => {
        if (this.#echoes) process.stderr.write(chunk);
        done();
      },
    });
    const reader = createInterface({
      input: process.stdin,
      output,
      terminal: process.stdin.isTTY,
      historySize: 0,
    });
    // At once, since a password may be pasted together with the line before it.
    reader.on('line', () => (this.#echoes = false));
    reader.on('SIGINT', () => {
      reader.close();
      process.kill(process.pid, 'SIGINT');
    });
    this.#lines = reader[Symbol.asyncIterator]();
    return reader;
  }
}
