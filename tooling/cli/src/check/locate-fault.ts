import type { AppFault } from '../inspect/protocol.ts';
import type { Declaration } from '../sources/facts.ts';
import type { Workspace } from './workspace.ts';

interface Place {
  readonly file: string;
  readonly line: number;
}

/** The best place to mend a fault, among the files that its app loaded. The last resort is the entry. */
export function locateFault(
  workspace: Workspace,
  fault: AppFault,
  entry: string,
  loaded: readonly string[],
): Place {
  if (fault.at && workspace.sources.has(fault.at.file)) return fault.at;
  const files = loaded.flatMap((file) => {
    const facts = workspace.sources.get(file);
    return facts ? { file, ...facts } : [];
  });
  const [what = ''] = fault.message.split('\n');

  for (const {
    file,
    intentMaps: [map],
    messages,
  } of files) {
    if (map && fault.code === 'unmapped-intent') return { file, line: map.line };
    const declared = messages.find(({ name }) => name === fault.catalog?.name);
    if (!declared || !fault.catalog) continue;
    const written = declared.catalogs[fault.catalog.language];
    const catalog = workspace.graph
      .get(file)
      ?.find(({ specifier }) => specifier === written)?.target;
    if (!catalog || !workspace.files.has(catalog)) return { file, line: declared.line };
    const key = what.slice(0, what.indexOf(` in ${declared.name} (`));
    const index = workspace
      .linesOf(catalog)
      .findIndex((line) => line.replaceAll(/["']/g, '').trimStart().startsWith(`${key}:`));
    return {
      file: catalog,
      line: index < 0 ? workspace.lineWith(catalog, 'export default') : index + 1,
    };
  }

  // A fault of an override names the module that it stands in for, but is mended in the app.
  const name =
    fault.code === 'unmapped-intent' || /^\S+ \(an override\)/.test(what)
      ? undefined
      : (fault.module ?? what.split(' ')[0]);
  for (const { file, manifests } of files.toReversed()) {
    const manifest = manifests.find((each) => each.name === name);
    if (manifest) return { file, line: likeliestLine(workspace.linesOf(file), what, manifest) };
  }

  if (fault.code === 'app-not-loaded') return { file: entry, line: 1 };
  const lines = workspace.linesOf(entry);
  const line = workspace.lineWith(entry, 'export ');
  return {
    file: entry,
    line: likeliestLine(lines, what, { name: '', line, lastLine: lines.length }),
  };
}

/** The line of a declaration that shares the most names with a message. */
function likeliestLine(
  lines: readonly string[],
  message: string,
  { name, line, lastLine }: Declaration,
): number {
  const about = name ? message.replaceAll(name, '') : message;
  const services = about.match(/(?<!^)\b[A-Z]\w+|^[A-Z]\w+(?= \()/g) ?? [];
  const routes = [...about.matchAll(/(?:route(?: name)? |path \/)(\w+)/g)].map(
    ([, route]) => `${route}Route`,
  );
  const names = new Set([...services, ...routes, ...(/route|path/.test(about) ? ['screen'] : [])]);
  const scores = lines
    .slice(line - 1, lastLine)
    .map((text) => new Set(text.match(/\w+/g)?.filter((word) => names.has(word))).size);
  return line + Math.max(0, scores.indexOf(Math.max(...scores)));
}
