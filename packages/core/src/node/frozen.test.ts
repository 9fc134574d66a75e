// A folder of any release must open whole. The files in `frozen` are never edited.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import * as z from 'zod/mini';
import { AppStorage } from '../storage/app-storage.ts';
import { defineStored } from '../storage/stored.ts';
import { createFileAdapter } from './file-adapter.ts';

const { files } = JSON.parse(
  readFileSync(new URL('frozen/1-folder.json', import.meta.url), 'utf8'),
);
const note = defineStored({ key: 'sample.note', schema: z.string(), version: 1 });

function open() {
  const folder = mkdtempSync(join(tmpdir(), 'frozen-folder-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const adapter = createFileAdapter(folder);
  return { adapter, storage: new AppStorage(adapter) };
}

it('reads a value and a partition', async () => {
  const { storage } = open();
  expect(await storage.read(note)).toBe('Première\n😀');
  expect(await storage.read(note.for('ada@example.com/#1').for('é'))).toBe('In a partition');
});

it('keeps what was set aside when it sets more aside, and removes it with the value', async () => {
  const { adapter, storage } = open();
  await adapter.set(note.key, 'damaged');
  await storage.write(note, 'new');
  expect(await adapter.get('sample.note/#1')).toContain('From a newer release');
  expect(await adapter.get('sample.note/#2')).toBe('damaged');
  expect(await adapter.keys()).toHaveLength(4);
  await storage.remove(note);
  expect(await adapter.keys()).toEqual([]);
});
