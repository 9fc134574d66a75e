import { defineCommand, type ArgsDef, type CommandDef, type ParsedArgs } from 'citty';
import { refuseUnknownArgs } from '../refuse-unknown-args.ts';
import { Dialogue } from './dialogue.ts';

const common = {
  'dry-run': { type: 'boolean', description: 'List the changes, and make none' },
  yes: { type: 'boolean', description: 'Ask nothing' },
} as const satisfies ArgsDef;

/** A command with at most one argument, and the flags that every generator has. */
export function generator<const Own extends ArgsDef>(
  meta: { name: string; description: string },
  own: Own,
  run: (args: ParsedArgs<Own & typeof common>, dialogue: Dialogue) => Promise<void>,
): CommandDef<Own & typeof common> {
  const flags = { ...own, ...common };
  return defineCommand({
    meta,
    args: flags,
    run({ args }) {
      const taken = Object.values(own).filter(({ type }) => type === 'positional').length;
      refuseUnknownArgs({ ...args, _: args._.slice(taken) }, flags);
      return run(args, new Dialogue({ yes: !!args.yes, 'dry-run': !!args['dry-run'] }));
    },
  });
}
