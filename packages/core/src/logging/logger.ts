import { token } from '../container/key.ts';

/** Metadata of a log entry. Put an error under `error`. */
export type LogFields = Readonly<Record<string, unknown>>;

/** Writes to the app's sinks. It never throws. */
export interface Logger {
  debug(message: string, fields?: LogFields): void;
  info(message: string, fields?: LogFields): void;
  warn(message: string, fields?: LogFields): void;
  error(message: string, fields?: LogFields): void;
  /** A logger that adds these fields to every entry. */
  child(fields: LogFields): Logger;
}

/** The logger. Each module that asks for it gets a child with its name under `module`. */
export const Logger = /* @__PURE__ */ token('Logger').of<Logger>({
  forModule: (logger, module) => logger.child({ module }),
});
