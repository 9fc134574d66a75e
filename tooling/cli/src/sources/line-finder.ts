/** Turns an offset in `text` into a line number, from 1. */
export function lineFinder(text: string): (offset: number) => number {
  // Most offsets that are asked for are near the top, so the text is read only as far as needed.
  const lineEnd = /\r\n?|\n/g;
  const breaks: number[] = [];
  return (offset) => {
    while ((breaks.at(-1) ?? -1) < offset) breaks.push(lineEnd.exec(text)?.index ?? Infinity);
    let [low, high] = [0, breaks.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (breaks[middle]! < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}
