import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { normalizePath, runnerImport } from 'vite';
import type { Plugin, ResolvedConfig } from 'vite';
import { loadEnv } from '../node/load-env.ts';
import { writePublicModule } from './public-module.ts';

export interface PublicConfigOptions {
  /** The files that declare configs, from Vite's root. They may export nothing else. */
  readonly files: readonly string[];
}

/**
 * Replaces each file of configs, for the browser, with its public values. They come from `.env`,
 * `.env.<mode>` and the real environment. A build fails if one is bad, or if it would ship a
 * config from a file that is not listed.
 *
 * @example
 * plugins: [publicConfig({ files: ['src/config.ts'] })]
 */
export function publicConfig(options: PublicConfigOptions): Plugin {
  let vite: ResolvedConfig;
  let files: readonly string[];

  const replacing: Plugin = {
    name: 'mortise:public-config',
    enforce: 'pre',
    applyToEnvironment: ({ config }) => config.consumer === 'client',

    // Loading, unlike transforming, keeps the original text out of source maps too.
    async load(id) {
      const [file = '', query] = id.split('?');
      if (!files.includes(file)) return undefined;
      if (query !== undefined) this.error(`${file} may hold secrets. Import it without ?${query}.`);
      const { root, mode, envDir, ssr } = vite;
      const conditions = ssr.resolve?.conditions;
      const { module, dependencies } = await runnerImport<object>(file, {
        root,
        mode,
        resolve: { alias: vite.resolve.alias },
        environments: { inline: { resolve: conditions ? { conditions } : {} } },
      });
      for (const dependency of dependencies) this.addWatchFile(dependency);
      const onWarning = (message: string): void => this.warn(message);
      const env = envDir === false ? process.env : loadEnv({ dir: envDir, name: mode, onWarning });
      return writePublicModule(file, module, env);
    },

    generateBundle(_, bundle) {
      const shipsDeclaration = Object.values(bundle)
        .flatMap((output) => (output.type === 'chunk' ? Object.entries(output.modules) : []))
        .some(([id, { renderedLength }]) => renderedLength > 0 && defineConfigFile.test(id));
      if (!shipsDeclaration) return;
      this.error(
        'The bundle calls defineConfig, so the defaults of secret settings would reach the browser.\n' +
          'Add each file that declares a config to `publicConfig({ files })`.',
      );
    },
  };

  return {
    ...replacing,
    // Workers are bundled apart, with plugins of their own.
    config: () => ({ worker: { plugins: () => [replacing] } }),
    configResolved(resolved) {
      vite = resolved;
      files = options.files.map((file) => normalizePath(realpathSync(resolve(vite.root, file))));
    },
  };
}

const defineConfigFile = /[\\/]core[\\/](src|dist)[\\/]config[\\/]define-config\.[jt]s$/;
