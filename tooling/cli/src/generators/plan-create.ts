import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { UserError } from '../user-error.ts';
import { slugOf, titleOf } from './names.ts';
import { Plan } from './plan.ts';
import { renderTemplate } from './render-template.ts';

const needed = ['cli', 'core', 'design-system', 'devtools', 'react', 'router', 'state', 'testing'];
const howToPack =
  'In a checkout of Mortise, `npm run pack:kit` writes them to .packs, and `npm run new -- <dir>` does it all. ' +
  'A workspace made that way has them in vendor/.';

/** Plans the starter in `root`, with the tarballs from the folder `kit`. */
export function planCreate(root: string, kit: string | undefined): Plan {
  const stats = statSync(root, { throwIfNoEntry: false });
  const isFree =
    !stats ||
    (stats.isDirectory() &&
      readdirSync(root).every((name) => ['.git', '.DS_Store'].includes(name)));
  if (!isFree) throw new UserError(`${root} is in use. Name a new folder, or an empty one.`);
  if (!kit) {
    throw new UserError(
      `Mortise is not on npm, so a new workspace needs its tarballs. Name their folder with --kit.\n${howToPack}`,
    );
  }

  const plan = new Plan(root);
  const tarballs = [...findTarballs(kit)];
  for (const [, file] of tarballs) plan.create(`vendor/${file}`, readFileSync(join(kit, file)));

  const slug = slugOf(basename(root)) || 'app';
  const files = renderTemplate('starter', {
    // Those two scopes belong to others.
    scope: ['mortise', 'types'].includes(slug) ? `${slug}-app` : slug,
    title: titleOf(slug),
    catalog: tarballs.map(([name]) => `  '@mortise/${name}': '*'`).join('\n'),
    overrides: tarballs
      .map(([name, file]) => `  '@mortise/${name}': file:vendor/${file}`)
      .join('\n'),
  });
  for (const [path, text] of files)
    plan.create(path, basename(path) === 'package.json' ? withSortedDependencies(text) : text);
  return plan;
}

/** Where the workspace's own packages belong among the others depends on its name. */
function withSortedDependencies(text: string): string {
  const manifest = JSON.parse(text, (key, value: object) =>
    ['dependencies', 'devDependencies'].includes(key)
      ? Object.fromEntries(Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
  return `${JSON.stringify(manifest, undefined, 2)}\n`;
}

function findTarballs(kit: string): Map<string, string> {
  const found = new Map<string, string>();
  const isFolder = statSync(kit, { throwIfNoEntry: false })?.isDirectory();
  for (const file of isFolder ? readdirSync(kit).toSorted() : []) {
    const name = /^mortise-([a-z][a-z\d-]*?)-\d+\.\d+\.\d+[\w.+-]*\.tgz$/.exec(file)?.[1];
    if (name && found.has(name))
      throw new UserError(`${kit} holds both ${found.get(name)} and ${file}. Keep one version.`);
    if (name) found.set(name, file);
  }
  const missing = needed.filter((name) => !found.has(name)).map((name) => `@mortise/${name}`);
  if (missing.length === 0) return found;
  throw new UserError(`${kit} has no tarball of ${missing.join(', ')}.\n${howToPack}`);
}
