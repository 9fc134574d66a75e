import { relative, sep } from 'node:path';
import { defineCommand, type ArgsDef } from 'citty';
import { plain } from '../printable.ts';
import { refuseUnknownArgs } from '../refuse-unknown-args.ts';
import { UserError } from '../user-error.ts';
import { checkWorkspace } from './check-workspace.ts';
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
  'extend-baseline': {
    type: 'boolean',
    description: 'Also take every new fault into the baseline, as after an upgrade',
  },
  watch: { type: 'boolean', description: 'Check again after every change' },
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
    const change = args['extend-baseline']
      ? 'extend'
      : args['update-baseline']
        ? 'shrink'
        : undefined;
    if (args.watch) {
      if (change)
        throw new UserError(
          '--watch does not write the baseline. Run that as a command of its own.',
        );
      const { watchCheck } = await import('../watch/watch-check.ts');
      return watchCheck(args.cache, args.json ?? false);
    }

    const checked = await checkWorkspace(process.cwd(), args.cache);
    // Only now, so that nothing slow to load comes before the apps start.
    const { applyBaseline } = await import('./baseline.ts');
    const { workspace, findings } = checked;
    const verdict = applyBaseline(workspace, findings, change);
    process.exitCode = hasPassed(verdict) ? 0 : 1;
    if (args.json) {
      if (verdict.notice) console.error(plain(verdict.notice));
      return console.log(asJson(verdict));
    }

    if (args.github ?? process.env.GITHUB_ACTIONS === 'true') {
      const folder = relative(
        process.env.GITHUB_WORKSPACE ?? workspace.root,
        workspace.root,
      ).replaceAll(sep, '/');
      for (const finding of verdict.findings) console.log(asAnnotation(finding, folder));
    }
    console.log(asText(verdict, checked));
    if (verdict.notice) console.log(plain(verdict.notice));
  },
});
