import { globSync, readFileSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, it } from 'vitest';
import { checkout, copyCheckout, packs, scratchFolder } from './checkout.ts';
import { run } from './run.ts';

const scratch = await scratchFolder();
const repository = join(scratch, 'repository');
await copyCheckout(repository);
afterAll(() => rm(scratch, { recursive: true, force: true }));

const script = `
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createApp, singleton } from '@mortise/core';
import { endpoint, HttpConfig, httpModule, PlainHttp } from '@mortise/http';
import * as z from 'zod';

const server = createServer((request, response) => {
  response.setHeader('content-type', 'application/json').end(JSON.stringify(request.url));
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const config = singleton(HttpConfig, [], () => ({ baseUrl: 'http://127.0.0.1:' + server.address().port }));
const app = createApp({ modules: [httpModule], overrides: [config] });
const echo = endpoint({ method: 'GET', path: '/echo/:word', response: z.string() });
console.log((await app.get(PlainHttp).call(echo, { params: { word: 'wired' } })).value);
await app.stop();
server.close().closeAllConnections();
`;

async function project(name, files = {}) {
  const folder = join(scratch, name);
  await mkdir(folder);
  const all = {
    'package.json': '{ "private": true, "type": "module" }',
    'main.js': script,
    ...files,
  };
  for (const [file, text] of Object.entries(all)) await writeFile(join(folder, file), text);
  return folder;
}

it('installs core and http alone from tarballs with npm', async () => {
  const folder = await project('from-tarballs');
  await run(
    folder,
    'npm',
    'install',
    '--prefer-offline',
    ...globSync(`${packs}/mortise-{core,http}-*.tgz`),
  );
  expect(await run(folder, 'node', 'main.js')).toBe('/echo/wired\n');
  expect(globSync('node_modules/react*', { cwd: folder })).toEqual([]);
});

it('installs core and http alone from a git URL with pnpm', async () => {
  const url = `git+${pathToFileURL(repository).href}`;
  const allowed = ['core', 'http'].map((name) => `  "@mortise/${name}@${url}": true\n`).join('');
  const folder = await project('from-git', { 'pnpm-workspace.yaml': `allowBuilds:\n${allowed}` });
  await run(
    folder,
    'pnpm',
    'add',
    `${url}#path:/packages/core`,
    `${url}#path:/packages/platform/http`,
    'zod',
  );
  expect(await run(folder, 'node', 'main.js')).toBe('/echo/wired\n');
});

it('gives every published package one new version and a changelog', async () => {
  const clone = join(scratch, 'clone');
  await run(scratch, 'git', 'clone', repository, clone);
  await writeFile(
    join(clone, '.changeset/sample.md'),
    "---\n'@mortise/core': minor\n---\n\nA sample change.\n",
  );
  await run(clone, join(checkout, 'node_modules/.bin/changeset'), 'version');

  const read = (file) => readFileSync(join(clone, file), 'utf8');
  const manifests = globSync('{packages,packages/*,tooling}/*/package.json', { cwd: clone });
  const released = manifests.filter((file) => !JSON.parse(read(file)).private);
  const versions = new Set(released.map((file) => JSON.parse(read(file)).version));
  const [major, minor] = JSON.parse(
    readFileSync(join(checkout, 'packages/core/package.json'), 'utf8'),
  ).version.split('.');
  expect([...versions]).toEqual([`${major}.${Number(minor) + 1}.0`]);
  for (const file of released)
    expect(read(file.replace('package.json', 'CHANGELOG.md'))).toContain([...versions][0]);
});
