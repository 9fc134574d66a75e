import { mkdtemp, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { adapterContract } from '../storage/adapter-contract.fixture.ts';
import { createFileAdapter } from './file-adapter.ts';

async function newFolder() {
  const parent = await mkdtemp(join(tmpdir(), 'storage é '));
  onTestFinished(() => rm(parent, { recursive: true }));
  return join(parent, 'state');
}

it.each(Object.entries(adapterContract))('%s', async (_title, run) => {
  const folder = await newFolder();
  const { seen, due } = await run(() => createFileAdapter(folder));
  expect(seen).toEqual(due);
});

it('leaves one whole file, which only its owner can read, after writes that race', async () => {
  const folder = await newFolder();
  const texts = ['a', 'b', 'c'].map((letter) => letter.repeat(500_000));
  await Promise.all(texts.map((text) => createFileAdapter(folder).set('token', text)));
  expect(texts.includes(await createFileAdapter(folder).get('token'))).toBe(true);
  const paths = [folder, ...(await readdir(folder)).map((name) => join(folder, name))];
  const modes = await Promise.all(paths.map(async (path) => (await stat(path)).mode & 0o777));
  expect(modes).toEqual([0o700, 0o600]);
});

it('lists the other keys when one file is corrupt', async () => {
  const folder = await newFolder();
  const adapter = createFileAdapter(folder);
  await adapter.set('token', 'text');
  await writeFile(join(folder, 'damaged.stored'), '%E0%\ntext');
  expect(await adapter.keys()).toEqual(['token']);
});
