import { resolve } from 'node:path';
import { defineCommand, type ArgsDef } from 'citty';
import { findRoot } from '../workspace/find-root.ts';
import { chooseApp, chooseModule } from './choose.ts';
import { generator } from './generator.ts';
import { namesOf, type Kind } from './names.ts';
import { planAdd } from './plan-add.ts';
import { planCreate } from './plan-create.ts';
import { planExtract } from './plan-extract.ts';
import { planRemove } from './plan-remove.ts';
import { idOf, Project } from './project.ts';

const whichModule = {
  module: { type: 'positional', required: false, description: 'Such as f-gift-cards' },
  app: { type: 'string', description: 'Its app, if several have a folder of that name' },
} as const satisfies ArgsDef;

export const createCommand = generator(
  { name: 'create', description: 'Start a workspace with a small app in it' },
  {
    dir: { type: 'positional', required: false, description: 'A new or empty folder' },
    kit: { type: 'string', valueHint: 'folder', description: "The kit's tarballs" },
  },
  async (args, dialogue) => {
    const root = resolve(args.dir || (await dialogue.ask('Which folder?', '../my-app')));
    await dialogue.carryOut(
      planCreate(root, args.kit),
      `Created ${root}\nIn that folder, \`pnpm dev\` starts the app, and \`pnpm verify\` runs every check.`,
      // How lines break depends on the workspace's name, and Prettier arrives with the install.
      { finish: ['run', 'format'] },
    );
  },
);

const add = (kind: Kind, description: string) =>
  generator(
    { name: kind, description },
    {
      name: { type: 'positional', required: false, description: 'Such as gift-cards' },
      app: { type: 'string', description: 'The app that it joins, if there are several' },
      folder: { type: 'boolean', description: 'Make a folder inside the app, not a package' },
    },
    async (args, dialogue) => {
      const typed =
        args.name ?? (await dialogue.ask('Which name?', 'gift-cards', (it) => namesOf(kind, it)));
      const names = namesOf(kind, typed);
      const project = await Project.open(findRoot());
      const app = await chooseApp(project, dialogue, kind, args.app);
      const next =
        kind === 'feature'
          ? `Its screen is at /${names.name}.`
          : `A module that imports ${names.manifest} can use ${names.pascal}Store.`;
      await dialogue.carryOut(
        await planAdd(project, { kind, names, app, asFolder: args.folder ?? false }),
        `Added ${names.id} to ${app.folder}. ${next}`,
      );
    },
  );

export const addCommand = defineCommand({
  meta: { name: 'add', description: 'Add a feature or a data module to an app' },
  subCommands: {
    feature: add('feature', 'Add a screen, with its route, its tab and a test'),
    data: add('data', 'Add a store that features can share, with a test'),
  },
});

export const extractCommand = generator(
  { name: 'extract', description: 'Move a folder module into a package' },
  whichModule,
  async (args, dialogue) => {
    const project = await Project.open(findRoot());
    const module = await chooseModule(project, dialogue, args.module, args.app);
    await dialogue.carryOut(await planExtract(project, module), `${idOf(module)} is a package.`);
  },
);

export const removeCommand = generator(
  { name: 'remove', description: 'Delete a module that nothing uses, and unwire it' },
  {
    ...whichModule,
    force: { type: 'boolean', description: 'Also delete work that is not committed' },
  },
  async (args, dialogue) => {
    const project = await Project.open(findRoot());
    const module = await chooseModule(project, dialogue, args.module, args.app);
    const plan = await planRemove(project, module, { force: args.force });
    await dialogue.carryOut(plan, `Removed ${idOf(module)}.`);
  },
);
