import { token } from '../container/key.ts';
import type { Config, Settings, ValuesOf } from './config.ts';

/**
 * Declares typed settings. Any Standard Schema fits, zod's included.
 *
 * @example
 * export const MailConfig = defineConfig('MailConfig', {
 *   sender: { key: 'MAIL_SENDER', schema: z.email(), public: true },
 *   password: { key: 'MAIL_PASSWORD', schema: z.string() },
 * });
 */
export function defineConfig<const Name extends string, S extends Settings>(
  name: Name,
  settings: S,
): Config<ValuesOf<S>, Name> {
  return { ...token(name).of<ValuesOf<S>>(), settings };
}
