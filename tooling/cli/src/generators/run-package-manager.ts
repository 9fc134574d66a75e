import { spawn } from 'node:child_process';
import { UserError } from '../user-error.ts';
import type { PackageManager } from '../workspace/package-manager.ts';

/** `command` is the package manager's name, then its arguments. */
export type Runner = (
  cwd: string,
  command: readonly string[],
  signal?: AbortSignal,
) => Promise<void>;

/** The command that installs. With `isFrozen` it follows the lockfile, and otherwise updates it. */
export function installCommand(
  { name, major = 0, isClassicYarn }: PackageManager,
  isFrozen: boolean,
): string[] {
  // pnpm 10 has no `--yes`.
  const unasked = major >= 12 ? '--yes' : '--config.confirmModulesPurge=false';
  // In CI, pnpm and yarn leave the lockfile alone unless they are told.
  const flags = {
    pnpm: ['--prefer-offline', unasked, isFrozen ? '--frozen-lockfile' : '--no-frozen-lockfile'],
    npm: ['--prefer-offline', '--no-audit', '--no-fund', ...(isFrozen ? ['--no-save'] : [])],
    yarn: isClassicYarn
      ? ['--non-interactive', ...(isFrozen ? ['--pure-lockfile'] : [])]
      : [isFrozen ? '--immutable' : '--no-immutable'],
    bun: isFrozen ? ['--no-save'] : [],
  };
  return [name, 'install', ...flags[name]];
}

/** Runs it quietly. It settles only once the program has ended, so that a rollback never races it. */
export const runPackageManager: Runner = (cwd, [program = '', ...args], signal) =>
  new Promise((resolve, reject) => {
    const command = [program, ...args].join(' ');
    const options = { cwd, signal, stdio: 'pipe' } as const;
    // On Windows it may be a batch file, which only a shell runs. No argument is a user's text.
    const child =
      process.platform === 'win32'
        ? spawn(command, { ...options, shell: true })
        : spawn(program, args, options);
    child.stdin.end();
    let printed = '';
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text: string) => (printed += text));
    child.on('error', (error: NodeJS.ErrnoException) => {
      printed +=
        error.code === 'ENOENT'
          ? `This workspace uses ${program}, which is not on PATH. Install it with \`npm install --global ${program}\`.`
          : error.message;
    });
    child.on('close', (code) => {
      if (code === 0) resolve();
      else reject(new UserError(`\`${command}\` failed:\n${printed.trim()}`));
    });
  });
