import { generator } from '../generators/generator.ts';
import { findRoot } from '../workspace/find-root.ts';
import { describeFindings, describeNextSteps } from './describe-init.ts';
import { planInit } from './plan-init.ts';

export const initCommand = generator(
  { name: 'init', description: 'Set the check up for the repository that you have' },
  {},
  async (_, dialogue) => {
    const init = await planInit(findRoot());
    console.log(`${describeFindings(init)}\n`);
    await dialogue.carryOut(init.plan, describeNextSteps(init), { install: false });
  },
);
