import { isDeepStrictEqual } from 'node:util';
import type { Config } from '../config/config.ts';
import { readConfigs } from '../config/read-config.ts';
import type { Environment } from '../config/read-config.ts';

/** The browser's version of a file of configs: public values, and no schema, default or secret. */
export function writePublicModule(file: string, exported: object, env: Environment): string {
  const names = Object.keys(exported);
  const configs = Object.entries(exported).map(([name, value]) => {
    if (isConfig(value)) return withoutSecrets(value);
    throw new Error(
      `${file} exports ${name}, which is not a config.\n` +
        'The browser gets only the public settings of this file, so move the rest to another.',
    );
  });
  const values = readConfigs(configs, env);
  const lines = configs.map(({ name, settings, withheld }, index) => {
    const fields = Object.entries(settings).map(([field, { key }]) => {
      const value = toLiteral(key, Reflect.get(values[index]!, field));
      return `${json(field)}: fixed(${json(key)}, ${value})`;
    });
    return (
      `const config${index} = { kind: 'token', name: ${json(name)}, withheld: ${json(withheld)}, settings: { ${fields.join(', ')} } };\n` +
      `export { config${index} as ${json(names[index])} };`
    );
  });
  return [fixed, ...lines].join('\n');
}

const json = JSON.stringify;

const fixed = `const fixed = (key, value) =>
  ({ key, public: true, schema: { '~standard': { validate: () => ({ value }) } } });`;

function isConfig(value: unknown): value is Config {
  return typeof value === 'object' && value !== null && 'kind' in value && 'settings' in value;
}

function withoutSecrets(config: Config): Config {
  const all = Object.entries(config.settings);
  return {
    ...config,
    settings: Object.fromEntries(all.filter(([, setting]) => setting.public === true)),
    withheld: all.filter(([, setting]) => setting.public !== true).map(([field]) => field),
  };
}

function toLiteral(key: string, value: unknown): string {
  if (value === undefined) return 'undefined';
  const text = typeof value === 'bigint' ? undefined : json(value);
  if (text !== undefined && isDeepStrictEqual(JSON.parse(text), value)) return text;
  throw new TypeError(
    `${key} is public, but JSON cannot carry its value to the browser.\n` +
      'Have its schema give text, a number, a boolean, or lists and plain objects of those.',
  );
}
