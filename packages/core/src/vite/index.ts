export { publicConfig, type PublicConfigOptions } from './public-config.ts';
