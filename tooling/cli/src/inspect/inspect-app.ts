import { fork } from 'node:child_process';
import { ownFile } from '../own-file.ts';
import {
  emptyOutline,
  packBriefing,
  type Answer,
  type Briefing,
  type Question,
} from './protocol.ts';

const program = ownFile('inspect/child');
const patienceMs = 120_000;

export interface Inspection {
  /** Settles once the process knows which app to load. */
  ask(question: Question): Promise<unknown>;
  /** Settles once the process has all that it needs. */
  brief(briefing: Briefing): Promise<unknown>;
  readonly answer: Promise<Answer>;
  /** Ends the process, if it still runs. */
  cancel(): void;
}

/** Starts a process that loads an app, once it is asked to. */
export function startInspection(): Inspection {
  let entry = '';
  const child = fork(program, {
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    timeout: patienceMs,
    killSignal: 'SIGKILL',
  });
  const answer = new Promise<Answer>((resolve) => {
    const giveUp = (reason: string): void => {
      const message = `Loading ${entry} ${reason}.\nAn entry only declares. Move what starts, waits or exits into a factory or the app's main file.`;
      resolve({
        manifests: new Map(),
        outline: emptyOutline,
        faults: [{ code: 'app-not-loaded', message }],
      });
    };
    child.on('message', (message: Partial<Answer> | null) => {
      // The app's own code may talk to its parent too.
      if (message?.outline) resolve(message as Answer);
    });
    child.on('error', (error) => giveUp(`could not start (${error.message})`));
    child.on('close', (code, signal) =>
      giveUp(
        child.killed
          ? `took more than ${patienceMs / 1000} seconds`
          : `ended the process (${signal ?? `exit code ${code}`})`,
      ),
    );
  });
  // A process that has ended cannot be told anything, and `answer` says why it did.
  const send = (message: object) => new Promise((resolve) => child.send(message, resolve));
  const ask = (question: Question): Promise<unknown> => {
    ({ entry } = question);
    return send(question);
  };
  return {
    ask,
    brief: (briefing) => send(packBriefing(briefing)),
    answer,
    cancel: () => void child.kill('SIGKILL'),
  };
}
