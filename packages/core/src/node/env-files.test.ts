import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { loadEnv, readEnvFile } from './index.ts';

const dir = mkdtempSync(join(tmpdir(), 'env-files-'));
afterAll(() => rmSync(dir, { recursive: true }));

function read(content) {
  const warnings = [];
  writeFileSync(join(dir, 'sample'), content);
  const values = readEnvFile(join(dir, 'sample'), { onWarning: (text) => warnings.push(text) });
  return { values, warnings };
}

const utf16 = (text) => Buffer.from(text, 'utf16le');
const encodings = {
  'UTF-8': (text) => text,
  'UTF-8 with a mark': (text) => `\uFEFF${text}`,
  'UTF-16LE': (text) => utf16(`\uFEFF${text}`),
  'UTF-16BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16LE without a mark': utf16,
  'UTF-16BE without a mark': (text) => utf16(text).swap16(),
  'Windows-1252': (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
};

it.each(Object.keys(encodings))('reads %s with any line ends', (encoding) => {
  for (const end of ['\n', '\r\n', '\r']) {
    const text = [
      'NAME=Café 5 €',
      '# note',
      '',
      'export KEY = "one',
      'two #2" # note',
      'EMPTY=',
    ].join(end);
    expect(read(encodings[encoding](text))).toEqual({
      values: { NAME: 'Café 5 €', KEY: 'one\ntwo #2', EMPTY: '' },
      warnings: [],
    });
  }
});

it('refuses UTF-8 with a stray byte, rather than garbling the rest', () => {
  const mixed = Buffer.concat([Buffer.from('A=Müller\n'), Buffer.from('B=Zoë', 'latin1')]);
  expect(() => read(mixed)).toThrow(':2: This line is not UTF-8');
});

it('never expands $', () => {
  expect(read('A=1\nB=$A\nC="${A}$$"').values).toEqual({ A: '1', B: '$A', C: '${A}$$' });
});

it('warns of what may be misread, by line and never by value', () => {
  const { values, warnings } = read('Z="x\ny"\nA=hush#hush\nB=#hush\nC=c # note#1\nhush\nD="hush');
  expect(values).toMatchObject({ A: 'hush', B: '', C: 'c' });
  expect(warnings).toEqual(
    [/:3: A is cut/, /:4: B is cut/, /:6: This line/, /:7: The quote that opens D/].map((each) =>
      expect.stringMatching(each),
    ),
  );
  expect(warnings.join()).not.toContain('hush');
});

it('reads a file of 1 MB, and refuses a larger one', () => {
  const full = `A="${'x'.repeat(1024 * 1024 - 4)}"`;
  expect(read(full).values.A).toHaveLength(full.length - 4);
  expect(() => read(`${full}\n`)).toThrow('above 1 MB');
});

it('refuses a folder, a missing file, and text that mixes encodings', () => {
  expect(() => readEnvFile(dir)).toThrow('is a folder');
  expect(() => readEnvFile(join(dir, 'absent'))).toThrow('absent');
  expect(() => read(Buffer.concat([Buffer.from('A=1\n'), utf16('B=2\n')]))).toThrow(
    'Save it as UTF-8',
  );
});

it('puts the named file above .env, and the real environment above both', () => {
  writeFileSync(join(dir, '.env'), 'A=base\nB=base\nC=base');
  writeFileSync(join(dir, '.env.staging'), 'B=named\nC=named');
  const env = { B: undefined, C: 'real' };
  expect(loadEnv({ dir, name: 'staging', env })).toEqual({ A: 'base', B: 'named', C: 'real' });
  expect(loadEnv({ dir, name: 'absent', env }).B).toBe('base');
  expect(() => loadEnv({ dir, name: 'a/b' })).toThrow('cannot name an environment');
});
