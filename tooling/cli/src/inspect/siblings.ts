import { readdirSync } from 'node:fs';

/** Resolves the commonest import, `./name.ts`, from one listing of its folder, which is a real path. */
export class Siblings {
  readonly #byFolder = new Map<string, Set<string>>();

  /** Its URL. Anything unusual, such as a symbolic link, is left to Node. */
  find(folderUrl: string, specifier: string): string | undefined {
    if (!folderUrl.startsWith('file:') || !/^\.\/[\w.-]+\.tsx?$/.test(specifier)) return undefined;
    let names = this.#byFolder.get(folderUrl);
    if (!names) {
      const entries = readdirSync(new URL(folderUrl), { withFileTypes: true });
      names = new Set(entries.filter((each) => each.isFile()).map(({ name }) => name));
      this.#byFolder.set(folderUrl, names);
    }
    const name = specifier.slice(2);
    return names.has(name) ? folderUrl + name : undefined;
  }
}
