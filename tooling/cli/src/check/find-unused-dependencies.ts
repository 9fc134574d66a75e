import { posix } from 'node:path';
import { prefixOf } from '../workspace/paths.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import type { Finding } from './finding.ts';
import { collapse } from './package-graph.ts';
import type { Workspace } from './workspace.ts';

// Files that can name a package with no import: `extends` in a tsconfig, `@import` in CSS.
const canMention =
  /\.(?:json[c5]?|ya?ml|toml|[sp]?css|sass|less|styl|html|mdx|vue|svelte|astro)$|\.config\.[^/]+$|(?:^|\/)\.(?:[^/]+rc(?:\.\w+)?$|storybook\/)/;
const lists =
  /^(?:name|description|keywords|.*[dD]ependencies(?:Meta)?|overrides|resolutions|pnpm)$/;

/** Workspace packages that a package.json lists for nothing. */
export function findUnusedDependencies(workspace: Workspace): Finding[] {
  const imported = collapse(workspace);
  const partsOf = Map.groupBy(workspace.packages, ({ host, name }) => host ?? name);

  return workspace.packages.flatMap((user) => {
    const parts = partsOf.get(user.name) ?? [];
    const used = new Set(parts.flatMap(({ name }) => [...imported.get(name)!.keys()]));
    // Whoever uses a package supplies its peers, and theirs.
    for (const name of used) for (const peer of workspace.named(name)?.peers ?? []) used.add(peer);
    // A plugin names its host as a peer to say which versions it fits, and may never import it.
    const unimported = Object.entries(user.linked).filter(
      ([name, own]) =>
        !used.has(own) && !user.peers.includes(name) && !workspace.named(own)!.hasBin,
    );
    // What the root lists may be meant for any package.
    if (unimported.length === 0 || user.folder === '.') return [];

    const mentions = mentionsIn(workspace, user);
    const file = `${prefixOf(user.folder)}package.json`;
    return unimported
      .filter(
        ([name]) =>
          !spellingsOf(name).some((each) =>
            mentions.some((path) => `${path}/`.startsWith(`${each}/`)),
          ),
      )
      .map(([name, own]) => ({
        code: 'unused-dependency',
        severity: 'error',
        file,
        line: workspace.lineWith(file, `"${name}"`),
        message: `${user.name} depends on ${name}, and never imports it.`,
        fix: 'Remove that line, and install.',
        subject: name,
        hops: [{ from: user.name, to: own }],
      }));
  });
}

/** Every word that could name a package, in a package's settings, styles and pages. */
function mentionsIn(workspace: Workspace, user: WorkspacePackage): string[] {
  return workspace
    .filesIn(user.folder)
    .filter((file) => canMention.test(file) && workspace.packageOf(file) === user)
    .flatMap((file) => {
      let text = workspace.linesOf(file).join('\n');
      if (posix.basename(file) === 'package.json') text = withoutLists(text);
      const words = text
        .replaceAll(/node_modules\/|plugin:|~/g, ' ')
        .matchAll(/(?:^|["'`(\s=])([@\w][^"'`)\s]*)/g);
      return [...words].map(([, path]) => path!);
    });
}

/** The fields of a package.json that set a tool up, such as `prettier` and `scripts`. */
function withoutLists(text: string): string {
  try {
    return JSON.stringify(
      Object.entries(JSON.parse(text.trim()))
        .filter(([key]) => !lists.test(key))
        .map(([, value]) => value),
    );
  } catch {
    return '';
  }
}

/** ESLint and Babel let `@acme/eslint-config-base` be written as `@acme/base`. */
function spellingsOf(name: string): string[] {
  const short = name.replace(
    /(?<=^|\/)(?:eslint-(?:config|plugin)|babel-(?:preset|plugin))(?:-|$)/,
    '',
  );
  return short === name ? [name] : [name, short.replace(/\/$/, '')];
}
