import type { Grant } from './provider.ts';

/**
 * What a provider threw, as text for a log. The logger's redaction cannot recognise a bare token
 * in a message, and an error's own fields may hold a whole request.
 */
export function withoutTokens(error: unknown, { accessToken, refreshToken, extra }: Grant): string {
  const text = error instanceof Error ? `${String(error)}\n${error.stack}` : String(error);
  return [accessToken, refreshToken, ...Object.values(extra ?? {})].reduce<string>(
    (rest, secret) => (secret ? rest.replaceAll(secret, '[redacted]') : rest),
    text,
  );
}
