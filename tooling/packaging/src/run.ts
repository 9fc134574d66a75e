import { execFile } from 'node:child_process';

/** The environment of a user's shell: without what the package manager and the test runner add. */
function userEnvironment(): NodeJS.ProcessEnv {
  const added =
    /^(npm_(package|lifecycle|command|execpath)|npm_config_(local_prefix|user_agent)|VITEST|NODE_ENV$|NODE_PATH$|INIT_CWD$|PNPM_SCRIPT|PNPM_PACKAGE)/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !added.test(name)));
}

/** Runs a program with no shell, and resolves to its output. A failure quotes all that it printed. */
export function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(
      program,
      args,
      { cwd, env: userEnvironment(), maxBuffer: 2 ** 26 },
      (error, stdout) => {
        if (error) reject(new Error(`${error.message}\n${stdout}`));
        else resolve(stdout);
      },
    );
  });
}
