import type { StandardSchemaV1 } from '@standard-schema/spec';

/**
 * A schema for a switch. `true`, `1`, `yes` and `on` are true, and `false`, `0`, `no` and `off` are
 * false, in any case. Without a default, the variable must be set.
 */
export function envBoolean(defaultValue?: boolean): StandardSchemaV1<unknown, boolean> {
  function validate(text: unknown): StandardSchemaV1.Result<boolean> {
    const word = typeof text === 'string' ? text.trim() : String(defaultValue);
    if (/^(true|1|yes|on)$/i.test(word)) return { value: true };
    if (/^(false|0|no|off)$/i.test(word)) return { value: false };
    return { issues: [{ message: 'Give true, 1, yes or on; or false, 0, no or off.' }] };
  }
  return { '~standard': { version: 1, vendor: 'mortise', validate } };
}
