import { spawn } from 'node:child_process';
import { UserError } from '../user-error.ts';

export type Pnpm = (cwd: string, args: readonly string[], signal?: AbortSignal) => Promise<void>;

/** Runs pnpm quietly. It settles only once pnpm has ended, so that a rollback never races it. */
export const runPnpm: Pnpm = (cwd, args, signal) =>
  new Promise((resolve, reject) => {
    const command = ['pnpm', ...args].join(' ');
    const options = { cwd, signal, stdio: 'pipe' } as const;
    // On Windows pnpm may be a batch file, which only a shell runs. No argument is a user's text.
    const child =
      process.platform === 'win32'
        ? spawn(command, { ...options, shell: true })
        : spawn('pnpm', args, options);
    child.stdin.end();
    let printed = '';
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text: string) => (printed += text));
    child.on('error', (error: NodeJS.ErrnoException) => {
      printed +=
        error.code === 'ENOENT'
          ? 'pnpm is not on PATH. Install it with `npm install --global pnpm@12`.'
          : error.message;
    });
    child.on('close', (code) => {
      if (code === 0) resolve();
      else reject(new UserError(`\`${command}\` failed:\n${printed.trim()}`));
    });
  });
