import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';
import { applyPlan } from './apply-plan.ts';
import { namesOf } from './names.ts';
import { planAdd } from './plan-add.ts';
import { planExtract } from './plan-extract.ts';
import { planRemove } from './plan-remove.ts';
import { idOf, Project } from './project.ts';

export const entry = 'apps/web/src/composition.ts';

/** A workspace with one app, on which generators run with no install. */
export class SampleProject extends ScratchWorkspace {
  run = async () => {};

  constructor(files = {}) {
    super();
    const kit = ['core', 'design-system', 'router', 'state', 'testing'].map(
      (it) => `@mortise/${it}`,
    );
    const app = {
      name: '@sample/web',
      mortise: { role: 'app', entry: './src/composition.ts' },
      dependencies: { '@mortise/core': 'catalog:', '@mortise/router': 'catalog:', react: '^19' },
    };
    this.write({
      'pnpm-workspace.yaml': JSON.stringify({
        packages: ['apps/*', 'packages/*/*'],
        catalog: Object.fromEntries(kit.map((name) => [name, '*'])),
      }),
      'package.json': '{ "devDependencies": { "vitest": "*", "@testing-library/react": "*" } }',
      'apps/web/package.json': `${JSON.stringify(app, null, 2)}\n`,
      [entry]: "import { a } from './a.ts';\n\nexport const modules = [a];\n",
      ...files,
    });
  }

  read(path) {
    return readFileSync(join(this.root, path), 'utf8');
  }

  /** Every file's text, and every folder. */
  snapshot() {
    const paths = globSync('**', { cwd: this.root, dot: true, onlyFiles: false });
    return Object.fromEntries(paths.map((path) => [path, path.endsWith('/') || this.read(path)]));
  }

  add(kind, name, asFolder = false) {
    return this.#carryOut((project) =>
      planAdd(project, {
        kind,
        names: namesOf(kind, name),
        app: project.named('@sample/web'),
        asFolder,
      }),
    );
  }

  extract(id) {
    return this.#carryOut(planExtract, id);
  }

  remove(id, options) {
    return this.#carryOut((project, module) => planRemove(project, module, options), id);
  }

  async #carryOut(makePlan, id) {
    const project = await Project.open(this.root);
    const module = project.packages.find((each) => idOf(each) === id);
    return applyPlan(await makePlan(project, module), { run: this.run });
  }
}
