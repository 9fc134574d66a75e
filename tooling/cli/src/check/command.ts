import { relative, sep } from 'node:path';
import { defineCommand, type ArgsDef } from 'citty';
import { refuseUnknownArgs } from '../refuse-unknown-args.ts';
import { checkHere } from './check-here.ts';
import { asAnnotation, asJson, asText, hasPassed } from './report.ts';

const flags = {
  json: { type: 'boolean', description: 'Print the faults as JSON' },
  github: {
    type: 'boolean',
    description: 'Add GitHub annotations, as it does unasked in GitHub Actions',
  },
  'update-baseline': {
    type: 'boolean',
    description: 'Write a first baseline, or drop its stale entries',
  },
  cache: {
    type: 'boolean',
    default: true,
    description: 'Reuse what has not changed',
    negativeDescription: 'Neither read nor write the cache',
  },
} as const satisfies ArgsDef;

export const checkCommand = defineCommand({
  meta: { name: 'check', description: 'List every fault in boundaries, wiring and translations' },
  args: flags,
  async run({ args }) {
    refuseUnknownArgs(args, flags);
    const checked = await checkHere(args.cache);
    // Only now, so that nothing slow to load comes before the apps start.
    const { applyBaseline } = await import('./baseline.ts');
    const { workspace, findings } = checked;
    const verdict = applyBaseline(workspace, findings, args['update-baseline'] ?? false);
    process.exitCode = hasPassed(verdict) ? 0 : 1;
    if (args.json) return console.log(asJson(verdict));

    if (args.github ?? process.env.GITHUB_ACTIONS === 'true') {
      const folder = relative(
        process.env.GITHUB_WORKSPACE ?? workspace.root,
        workspace.root,
      ).replaceAll(sep, '/');
      for (const finding of verdict.findings) console.log(asAnnotation(finding, folder));
    }
    console.log(asText(verdict, checked));
  },
});
