interface SuiteOptions {
  /** From `--rounds`. Each suite has a default of its own. */
  readonly rounds: number | undefined;
}

/** One group of measurements. It returns its results as Markdown. */
export type Suite = (options: SuiteOptions) => Promise<string>;
