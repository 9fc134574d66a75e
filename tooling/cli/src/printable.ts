export const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

/** The first few items, and how many more there are. */
export function some(items: readonly string[], most: number): string[] {
  const more = items.length - most;
  return more > 1 ? [...items.slice(0, most), `and ${more} more`] : [...items];
}

export const percent = (character: string): string => encodeURIComponent(character);

/** Names come from the workspace, and may not steer a terminal or start a line of their own. */
export const plain = (text: string): string => text.replaceAll(/\p{Cc}/gu, percent);

export function indented(text: string): string[] {
  // A CI runner takes any line that starts with two colons for a command, indented or not.
  return text.split('\n').map((line) => `  ${plain(line).replace(/^(\s*):(?=:)/, '$1%3A')}`);
}
