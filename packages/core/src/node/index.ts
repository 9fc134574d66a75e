export { createFileAdapter } from './file-adapter.ts';
export { loadEnv, type LoadEnvOptions } from './load-env.ts';
export { readEnvFile, type EnvFileOptions } from './read-env-file.ts';
export { uncaughtErrorsModule } from './uncaught-errors-module.ts';
