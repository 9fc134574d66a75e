/** Turns an offset in `text` into a line number, from 1. */
export function lineFinder(text: string): (offset: number) => number {
  // Most offsets that are asked for are near the top, so the text is read only as far as needed.
  const lineEnd = /\r\n?|\n/g;
  const breaks: number[] = [];
  return (offset) => {
    while ((breaks.at(-1) ?? -1) < offset) breaks.push(lineEnd.exec(text)?.index ?? Infinity);
    return breaks.findLastIndex((index) => index < offset) + 2;
  };
}
