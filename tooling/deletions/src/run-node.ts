import { execFile } from 'node:child_process';

/** How a program ended. */
export interface Exit {
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
}

interface RunOptions {
  readonly cwd: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly input?: string;
}

/** Runs a script on the kit's sources. One that hangs or is killed rejects: that proves nothing. */
export function runNode(args: readonly string[], { input, ...options }: RunOptions): Promise<Exit> {
  return new Promise((resolve, reject) => {
    const child = execFile(
      process.execPath,
      ['--conditions=@mortise/source', ...args],
      { ...options, timeout: 300_000, maxBuffer: Infinity },
      (error, stdout, stderr) => {
        const code = error ? error.code : 0;
        if (typeof code === 'number') resolve({ code, stdout, stderr });
        else reject(new Error(`${args.join(' ')} did not finish.`, { cause: error }));
      },
    );
    // A program may end without reading its input.
    child.stdin?.on('error', () => {}).end(input);
  });
}
