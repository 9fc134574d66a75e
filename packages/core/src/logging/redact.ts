import { hidden, hideInText } from './hide-in-text.ts';

export interface RedactOptions {
  /** More names to hide. A key matches if it contains one, whatever its case and punctuation. */
  readonly keys?: readonly string[] | undefined;
}

const limits = { depth: 8, items: 100, values: 2000, text: 8000, allText: 64_000 };
const secretKey =
  /passw(or)?d|passphrase|secret|token|authorization|cookie|credential|apikey|privatekey|cardnumber|codeverifier|^(pwd|cv[cv])$/;

const simplify = (key: string): string => key.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/**
 * Copies any value into bounded, JSON-safe data without its secrets. It never throws.
 *
 * @example
 * redact({ headers: { Authorization: 'Bearer abc' } }); // { headers: { Authorization: '[redacted]' } }
 */
export function redact(value: unknown, options: RedactOptions = {}): unknown {
  const extraKeys = (options.keys ?? []).map(simplify).filter(Boolean);
  const ancestors: object[] = [];
  const left = { values: limits.values, text: limits.allText };

  function isSecret(key: string): boolean {
    const name = simplify(key);
    return secretKey.test(name) || extraKeys.some((extra) => name.includes(extra));
  }

  function copyText(text: string): string {
    const room = Math.max(200, Math.min(limits.text, left.text));
    const kept = hideInText(text.slice(0, room), isSecret);
    left.text -= kept.length;
    return text.length > room ? `${kept}… [${text.length - room} more characters]` : kept;
  }

  /** Takes a function, because getters and proxies can throw. */
  function copy(read: () => unknown): unknown {
    try {
      const value = read();
      left.values--;
      if (typeof value === 'string') return copyText(value);
      if (typeof value === 'bigint' || typeof value === 'symbol') return copyText(String(value));
      if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
      if (typeof value === 'function') return '[function]';
      if (typeof value !== 'object' || value === null) return value;
      if (ancestors.includes(value)) return '[circular]';
      if (ancestors.length >= limits.depth || left.values < 0) return '[truncated]';
      ancestors.push(value);
      try {
        return copyObject(value);
      } finally {
        ancestors.pop();
      }
    } catch {
      return '[unreadable]';
    }
  }

  function copyObject(value: object): unknown {
    if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) {
      return `[${value.byteLength} bytes]`;
    }
    if (value instanceof Set) return copyList([...value]);
    if (value instanceof Map && [...value.keys()].some((key) => typeof key === 'object')) {
      return copyList([...value]);
    }
    if (Array.isArray(value)) return copyList(value);
    if (value instanceof Error) {
      const standard = ['name', 'message', 'stack', 'cause', 'errors', 'error', 'suppressed'];
      const keys = new Set([...standard.filter((key) => key in value), ...Object.keys(value)]);
      return copyFields(value, [...keys]);
    }
    if ('toJSON' in value && typeof value.toJSON === 'function') {
      return copy(value.toJSON.bind(value));
    }
    // Map, Headers, URLSearchParams and FormData.
    const fields = Symbol.iterator in value && 'get' in value ? fromPairs(value) : value;
    return copyFields(fields, Object.keys(fields));
  }

  function copyList(list: readonly unknown[]): unknown[] {
    // A header list holds pairs of a name and a value.
    if (list.length === 2 && isName(list[0]) && isSecret(list[0])) return [list[0], hidden];
    const items = Array.from(list.slice(0, limits.items), (item) => copy(() => item));
    return list.length > items.length ? [...items, `[${list.length - items.length} more]`] : items;
  }

  function copyFields(source: object, keys: readonly string[]): object {
    const fields = keys
      .slice(0, limits.items)
      .map((key) => [copyText(key), isSecret(key) ? hidden : copy(() => Reflect.get(source, key))]);
    if (keys.length > fields.length) fields.push(['…', `[${keys.length - fields.length} more]`]);
    return Object.fromEntries(fields);
  }

  return copy(() => value);
}

const isName = (value: unknown): value is string =>
  typeof value === 'string' && /^[\w-]{1,64}$/.test(value);

const fromPairs = (pairs: object): object =>
  Object.fromEntries(pairs as Iterable<[string, unknown]>);
