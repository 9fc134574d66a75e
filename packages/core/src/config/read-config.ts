import type { ServiceOf } from '../container/key.ts';
import { singleton } from '../container/provider.ts';
import type { Provider } from '../container/provider.ts';
import { ConfigError } from './config-error.ts';
import type { ConfigProblem } from './config-error.ts';
import type { Config, Setting } from './config.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

/** The values of one config, without an app. Throws one `ConfigError` for all its bad keys. */
export function readConfig<C extends Config>(config: C, env: Environment = {}): ServiceOf<C> {
  return readConfigs([config], env)[0] as ServiceOf<C>;
}

/**
 * Checks the configs now, and returns overrides that inject them. Throws one `ConfigError` for
 * the bad keys of all. A browser bundle has its values built in, and passes no `env`.
 *
 * @example
 * createApp({ modules, overrides: provideConfig([MailConfig], loadEnv()) });
 */
export function provideConfig(configs: readonly Config[], env: Environment = {}): Provider[] {
  const values = readConfigs(configs, env);
  return configs.map((config, index) => singleton(config, [], () => values[index]));
}

export function readConfigs(configs: readonly Config[], env: Environment): object[] {
  const problems = new Map<string, ConfigProblem>();
  const all = configs.map(({ name, settings, withheld = [] }) => {
    const values: Record<string, unknown> = {};
    for (const [field, setting] of Object.entries(settings)) {
      const { key } = setting;
      const outcome = check(setting, Object.hasOwn(env, key) ? env[key] : undefined);
      if ('value' in outcome) values[field] = outcome.value;
      else problems.set(key, { key, message: outcome.problem });
    }
    for (const field of withheld) {
      const get = (): never => {
        throw new Error(
          `${name}.${field} is not public, so the browser does not have it.\n` +
            'Read it on the server, or declare it `public: true` if anyone may see it.',
        );
      };
      Object.defineProperty(values, field, { get });
    }
    return Object.freeze(values);
  });
  if (problems.size > 0) throw new ConfigError([...problems.values()]);
  return all;
}

function check(
  { schema }: Setting,
  given: string | undefined,
): { value: unknown } | { problem: string } {
  const text = given?.trim() ? given : undefined;
  const invalid = {
    problem: text === undefined ? 'It is not set.' : 'It does not fit its schema.',
  };
  try {
    const result = schema['~standard'].validate(text);
    if (result instanceof Promise) {
      result.catch(() => {});
      return { problem: 'Its schema threw, or is asynchronous. Settings need a synchronous one.' };
    }
    if (!result.issues) return { value: result.value };
    const problem = result.issues.map(({ message }) => message).join(' ');
    return text === undefined || quotes(problem, text) ? invalid : { problem };
  } catch {
    // What a transform throws often quotes its input, as `JSON.parse` and `new URL` do.
    return invalid;
  }
}

/** Some schemas repeat their input. A value of a character or two matches by chance. */
function quotes(message: string, text: string): boolean {
  const value = text.trim().toLowerCase();
  const forms = [value, JSON.stringify(value).slice(1, -1)];
  return value.length > 2 && forms.some((form) => message.toLowerCase().includes(form));
}
