// Unicode does not split these into a base and an accent.
const plainForms: Readonly<Record<string, string>> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  æ: 'ae',
  œ: 'oe',
  ß: 'ss',
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
};

/** Drops case and accents. Done here, so that search needs no database extension or locale. */
function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase()
    .replace(/\P{ASCII}/gu, (letter) => plainForms[letter] ?? letter);
}

/** What a search looks through. It begins with the name, so it also sorts by name. */
export function searchTextOf(product: Record<'name' | 'category' | 'description', string>): string {
  return fold([product.name, product.category, product.description].join('\n'));
}

/** The words that a product's search text must all hold. */
export function searchWords(search: string): string[] {
  return fold(search).match(/\S+/g) ?? [];
}

/** Matches in memory as the server does in SQL. */
export function matchesSearch(
  product: Parameters<typeof searchTextOf>[0],
  search: string,
): boolean {
  const text = searchTextOf(product);
  return searchWords(search).every((word) => text.includes(word));
}
