import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { binOf, repository } from './run-tool.ts';

interface Manifest {
  readonly name: string;
  readonly publishConfig: object;
  readonly dependencies?: object;
  readonly peerDependencies?: object;
}

/** A user's project in a temporary folder. Disposing of it deletes it. */
export class ScratchFolder {
  readonly root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'mortise-bench-')));

  write(files: Readonly<Record<string, string | object>>): void {
    for (const [path, content] of Object.entries(files)) {
      const text = typeof content === 'string' ? content : JSON.stringify(content, undefined, 2);
      fs.writeFileSync(this.#prepare(path), text);
    }
  }

  link(path: string, target: string): void {
    if (fs.existsSync(join(this.root, path))) return;
    fs.symlinkSync(fs.realpathSync(resolve(this.root, target)), this.#prepare(path), 'junction');
  }

  /** Builds a package of this repository, and puts it in node_modules as it is published. */
  install(folder: string, ...buildFlags: string[]): void {
    const source = join(repository, folder);
    const manifest = JSON.parse(fs.readFileSync(join(source, 'package.json'), 'utf8')) as Manifest;
    const home = `node_modules/${manifest.name}`;
    const outDir = join(this.root, home, 'dist');
    execFileSync(process.execPath, [binOf('tsdown'), '--out-dir', outDir, ...buildFlags], {
      cwd: source,
      stdio: 'pipe',
    });
    this.write({ [`${home}/package.json`]: { ...manifest, ...manifest.publishConfig } });
    if (fs.existsSync(join(source, 'bin')))
      fs.cpSync(join(source, 'bin'), join(this.root, home, 'bin'), { recursive: true });
    for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
      if (!name.startsWith('@mortise/'))
        this.link(`node_modules/${name}`, join(source, 'node_modules', name));
    }
  }

  [Symbol.dispose](): void {
    fs.rmSync(this.root, { recursive: true });
  }

  #prepare(path: string): string {
    const absolute = join(this.root, path);
    fs.mkdirSync(dirname(absolute), { recursive: true });
    return absolute;
  }
}
