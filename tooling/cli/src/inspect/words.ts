import type { Need, Reference } from '../names/needs.ts';
import type { LoadedApp } from './loaded-app.ts';
import type { AppFault } from './protocol.ts';

/** Who asks, as the subject of a sentence. */
export const askerOf = (app: LoadedApp, need: Need): string =>
  app.moduleOf(need)?.name ?? 'The app';

/** The hook or component by which code from another package comes in. */
export const through = ({ via }: Need): string => (via ? ` (through ${via})` : '');

/** A warning about a place where the check cannot tell. */
export function notChecked(
  app: LoadedApp,
  need: Need,
  name: string,
  what: string,
  fix: string,
): AppFault {
  return app.faultAt(need, {
    code: 'not-checked',
    isWarning: true,
    subject: { name },
    message: `The check cannot tell ${what}${through(need)}.\n${fix} If it is right as it is, put \`// mortise-ignore\` above the line.`,
  });
}

/** A warning about a declaration whose value could not be read. */
export const unreadValue = (app: LoadedApp, need: Need, { name }: Reference): AppFault =>
  notChecked(app, need, name, `what ${name} is`, 'Declare it in a file that loads in Node.');
