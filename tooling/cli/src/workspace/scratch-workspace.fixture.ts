import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

/** An object is written as JSON. */
type Files = Record<string, string | Uint8Array | object>;

/** A pnpm workspace in a temporary folder, linked as `pnpm install` would link it. */
export class ScratchWorkspace {
  readonly root = mkdtempSync(join(tmpdir(), 'mortise (é) '));

  constructor() {
    this.write({
      'pnpm-workspace.yaml': 'packages: [packages/*]',
      'package.json': '{ "type": "module" }',
    });
  }

  /** One app with no workspace around it, or whatever layout its files describe. */
  static loneApp(files: Files): ScratchWorkspace {
    const app = new ScratchWorkspace();
    app.delete('pnpm-workspace.yaml');
    app.write(files);
    return app;
  }

  write(files: Files): void {
    for (const [path, content] of Object.entries(files)) {
      const isText = typeof content === 'string' || content instanceof Uint8Array;
      writeFileSync(this.#prepare(path), isText ? content : JSON.stringify(content));
    }
  }

  delete(path: string): void {
    rmSync(join(this.root, path), { recursive: true });
  }

  /** Adds `@sample/<name>` in `packages/<name>`, depending on the packages that `uses` names. */
  addPackage(
    name: string,
    role: string | undefined,
    uses: readonly string[] = [],
    fields: object = {},
  ): void {
    const exported = (entry: string): object => ({
      '@mortise/source': `./src/${entry}.ts`,
      default: `./dist/${entry}.js`,
    });
    this.write({
      [`packages/${name}/src/index.ts`]: 'export const value = 1;',
      [`packages/${name}/package.json`]: JSON.stringify({
        name: `@sample/${name}`,
        mortise: { role },
        exports: { '.': exported('index'), './react': exported('react') },
        dependencies: Object.fromEntries(uses.map((used) => [`@sample/${used}`, 'workspace:*'])),
        ...fields,
      }),
    });
    for (const used of uses)
      this.link(`packages/${name}/node_modules/@sample/${used}`, `packages/${used}`);
  }

  addLibrary(name: string, fields: object = {}): void {
    const folder = `node_modules/.pnpm/${name}@1.0.0/node_modules/${name}`;
    this.write({
      [`${folder}/package.json`]: JSON.stringify({ name, ...fields }),
      [`${folder}/index.js`]: '',
    });
    this.link(`node_modules/${name}`, folder);
  }

  link(path: string, target: string): void {
    symlinkSync(resolve(this.root, target), this.#prepare(path), 'junction');
  }

  [Symbol.dispose](): void {
    rmSync(this.root, { recursive: true });
  }

  #prepare(path: string): string {
    const absolute = join(this.root, path);
    mkdirSync(dirname(absolute), { recursive: true });
    return absolute;
  }
}
