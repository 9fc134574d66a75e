import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { dependenciesOf, type Dependency } from './dependencies.ts';
import { format } from './format-plan.ts';
import type { Kind, Names } from './names.ts';
import { relativeSpecifier, type Project } from './project.ts';
import { renderTemplate, type Files } from './render-template.ts';

/** Where a module goes. Only a package has a name. */
export interface Place {
  readonly kind: Kind;
  readonly app: WorkspacePackage;
  readonly folder: string;
  readonly name?: string | undefined;
}

/** The files of a new module, formatted, by their path in the workspace. */
export async function moduleFiles(project: Project, place: Place, names: Names): Promise<Files> {
  const sources = renderTemplate(place.kind, names);
  const home = place.name ? `${place.folder}/src` : place.folder;
  const files = new Map(place.name ? await packageFiles(project, place, sources) : []);
  for (const [path, text] of sources)
    files.set(`${home}/${path}`, await format(project.root, `${home}/${path}`, text));
  return files;
}

/** The package.json and tsconfig.json for some sources, whose paths are relative to `src`. */
export async function packageFiles(project: Project, place: Place, sources: Files): Promise<Files> {
  const { kind, app, folder, name } = place;
  const dependencies = dependenciesOf(project, app, sources);
  const preset = kind === 'feature' ? 'react.json' : 'universal.json';
  const presets = project.packages.find(
    (each) => each.name.endsWith('tsconfig') && project.has(`${each.folder}/${preset}`),
  );
  if (presets)
    dependencies.push({
      name: presets.name,
      range: project.linkTo(presets),
      section: 'devDependencies',
    });

  const section = (wanted: Dependency['section']): object =>
    Object.fromEntries(
      dependencies
        .filter((each) => each.section === wanted)
        .toSorted((a, b) => (a.name < b.name ? -1 : 1))
        .map((each) => [each.name, each.range]),
    );
  const index = [...sources.keys()].find((path) => /^index\.[jt]sx?$/.test(path));
  const manifest = {
    name,
    // Yarn 1 passes over a package with no version, and installs a namesake from the registry.
    ...(project.manager.name !== 'pnpm' && { version: '0.0.0' }),
    private: true,
    type: 'module',
    mortise: { role: kind },
    exports: `./src/${index}`,
    scripts: { typecheck: 'tsc' },
    dependencies: section('dependencies'),
    devDependencies: section('devDependencies'),
  };
  const apps = relativeSpecifier(`${folder}/tsconfig.json`, `${app.folder}/tsconfig.json`);
  const tsconfig = presets
    ? `{ "extends": ${JSON.stringify(`${presets.name}/${preset}`)} }`
    : `{ "extends": ${JSON.stringify(apps)}, "include": ["src"] }`;

  const file = async (base: string, text: string): Promise<[string, string]> => [
    `${folder}/${base}`,
    await format(project.root, `${folder}/${base}`, `${text}\n`),
  ];
  return new Map([
    await file('package.json', JSON.stringify(manifest, null, 2)),
    await file('tsconfig.json', tsconfig),
  ]);
}
