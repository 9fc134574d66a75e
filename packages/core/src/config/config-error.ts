/** What is wrong with one variable. It never holds the value. */
export interface ConfigProblem {
  readonly key: string;
  readonly message: string;
}

/** Every bad setting, at once. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';
  readonly problems: readonly ConfigProblem[];

  constructor(problems: readonly ConfigProblem[]) {
    const lines = problems.map(({ key, message }) => `${key}: ${message}`);
    super([...lines, 'Set these in the environment or in a .env file.'].join('\n'));
    this.problems = problems;
  }
}
