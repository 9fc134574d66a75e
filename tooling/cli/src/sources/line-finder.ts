/** Turns an offset in `text` into a line number, from 1. */
export function lineFinder(text: string): (offset: number) => number {
  const breaks = [...text.matchAll(/\r\n?|\n/g)].map(({ index }) => index);
  return (offset) => breaks.findLastIndex((index) => index < offset) + 2;
}
