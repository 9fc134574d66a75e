export const hidden = '[redacted]';

/** Finds the usual shapes: a scheme's credential, a JWT, a URL's password, a query or JSON field. */
export function hideInText(text: string, isSecret: (key: string) => boolean): string {
  const hideValue = (whole: string, lead: string, key: string): string =>
    isSecret(key) ? lead + hidden : whole;
  return text
    .replace(
      /\b(bearer |authorization: ?basic |cookie: )(?:(?<=: ).+|[\w.~+/=-]+)/gi,
      `$1${hidden}`,
    )
    .replace(/\beyJ[\w-]+\.[\w-]+\.[\w-]*/g, hidden)
    .replace(/(:\/\/[^\s/:@]*:)[^\s/]+@/g, `$1${hidden}@`)
    .replace(/\b(([\w-]{1,64})=)[^\s&;?#]+/g, hideValue)
    .replace(/("([\w-]{1,64})"\s*:\s*")(?:[^"\\]|\\.)*/g, hideValue);
}
