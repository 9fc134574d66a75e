/** Reads a language tag or a POSIX locale such as `de_AT.UTF-8@euro`. Junk, and `C`, give nothing. */
export function parseLocale(tag: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(
      tag
        .trim()
        .replace(/[.@].*/, '')
        .replaceAll('_', '-'),
    );
  } catch {
    return undefined;
  }
}

/** The offered language that best suits the wishes, which come in order of preference. */
export function negotiate(
  wishes: readonly string[],
  offered: readonly string[],
): string | undefined {
  for (const wish of wishes.flatMap((tag) => parseLocale(tag) ?? [])) {
    const { language, script, region } = wish.maximize();
    const readable = offered.filter((tag) => {
      const full = new Intl.Locale(tag).maximize();
      return full.language === language && full.script === script;
    });
    const inRegion = (wanted?: string): string | undefined =>
      readable.find((tag) => new Intl.Locale(tag).region === wanted);
    const best = inRegion(wish.region) ?? inRegion(region) ?? inRegion(undefined) ?? readable[0];
    if (best) return best;
  }
  return undefined;
}

// `Intl.Locale` does not tell the direction in every browser, but it does tell the script.
const rightToLeft = /^(Adlm|Arab|Hebr|Nkoo|Rohg|Syrc|Thaa)$/;

export function directionOf(language: string): 'ltr' | 'rtl' {
  return rightToLeft.test(new Intl.Locale(language).maximize().script ?? '') ? 'rtl' : 'ltr';
}
