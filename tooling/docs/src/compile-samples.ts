import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Page } from './read-page.ts';
import { packages, root } from './workspace.ts';

const fileName = /^(?:[\w-]+\/)*[\w.-]+\.tsx?$/;
const errorInSample = /^pages\/(.+?\.md)\/.+?\((\d+),\d+\): error /;

const tsconfig = {
  extends: '@mortise/tsconfig/react.json',
  compilerOptions: { types: ['node', 'vite/client'], moduleDetection: 'force', allowJs: true },
  include: ['pages'],
  exclude: [],
};

/**
 * Compiles every sample as a module of its own, in one run, against the workspace's source.
 * Returns one `page:line: message` for each error in a sample, and any other error as tsc words it.
 */
export function compileSamples(pages: readonly Page[]): string[] {
  const project = fs.mkdtempSync(join(tmpdir(), 'mortise-docs-'));
  try {
    fs.writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(tsconfig));
    linkPackages(project);
    return [...pages.flatMap((page) => writeSamples(project, page)), ...compile(project)];
  } finally {
    fs.rmSync(project, { recursive: true });
  }
}

/** Lets samples import any workspace package, and any library that one of them has installed. */
function linkPackages(project: string): void {
  const libraries = packages.flatMap(({ path }) => {
    const cwd = join(path, 'node_modules');
    return fs
      .globSync(['[!@.]*', '@*/*'], { cwd })
      .map((name) => ({ name, path: join(cwd, name) }));
  });
  for (const { name, path } of [...packages, ...libraries]) {
    const link = join(project, 'node_modules', name);
    if (fs.existsSync(link) || !fs.existsSync(path)) continue;
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.symlinkSync(path, link, 'junction');
  }
}

/** Gives the page a folder of its own, and returns a fault for each name that cannot be used. */
function writeSamples(project: string, page: Page): string[] {
  return page.samples.flatMap(({ line, file, code }) => {
    const path = join(project, 'pages', page.path, file);
    const fault = `${page.path}:${line}: "${file}"`;
    if (!fileName.test(file)) return [`${fault} is not a file name such as cart-screen.tsx.`];
    if (fs.existsSync(path)) return [`${fault} already names a sample on this page. Rename one.`];
    fs.mkdirSync(dirname(path), { recursive: true });
    // The padding makes the compiler's line numbers those of the page.
    fs.writeFileSync(path, '\n'.repeat(line) + code);
    return [];
  });
}

function compile(project: string): string[] {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(root, 'node_modules/typescript/bin/tsc'), '--pretty', 'false'],
    { cwd: project, encoding: 'utf8', maxBuffer: Infinity },
  );
  if (status === 0) return [];
  if (!stdout.trim()) throw new Error(`tsc failed without naming an error.\n${stderr}`);
  // An indented line continues the error above it.
  return stdout
    .trim()
    .split(/\r?\n(?=\S)/)
    .map((error) => error.replace(errorInSample, '$1:$2: '));
}
