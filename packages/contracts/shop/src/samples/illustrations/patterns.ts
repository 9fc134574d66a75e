import type { Color } from './palette.ts';
import { across, fill, line, oval, repeat, round } from './pen.ts';

/** Decorates a box that stands on the origin. The shape that wears it trims the excess. */
export type Pattern = (color: Color, width: number, height: number) => string;

/** Repeats a motif over the box, from the middle outwards. */
function tile(
  size: number,
  w: number,
  h: number,
  motif: (x: number, y: number, odd: boolean) => string,
) {
  const reach = Math.ceil(w / size / 2);
  return repeat(Math.ceil(h / size) + 1, (row) =>
    repeat(2 * reach + 1, (column) =>
      motif((column - reach) * size, -row * size, (row + column) % 2 === 1),
    ),
  );
}

const rule = (w: number, y: number): string => `M${-w} ${round(y)}H${w}`;

export const dipped: Pattern = (color, w, h) =>
  fill(`M${-w / 2} ${-h * 0.3}q${w / 4} 10 ${w / 2} -2t${w / 2} -6V9H${-w / 2}Z`, color);

export const banded: Pattern = (color, w, h) =>
  line(rule(w, -h * 0.42), color, round(h * 0.11)) +
  line(rule(w, -h * 0.31) + rule(w, -h * 0.53), color, 3);

export const ringed: Pattern = (color, w, h) =>
  line(
    repeat(Math.ceil(h / 13), (i) => `M${-w / 2} ${-8 - i * 13}q${w / 2} 10 ${w} 0`),
    color,
    2,
    0.5,
  );

export const fluted: Pattern = (color, w, h) =>
  line(
    across(
      w,
      Math.round(w / 13),
      (x) => `M${round(x * 0.6)} 0Q${round(x * 1.3)} ${-h / 2} ${round(x * 0.7)} ${-h}`,
    ),
    color,
    2.5,
    0.45,
  );

export const pleated: Pattern = (color, w, h) =>
  fill(
    across(w, Math.round(w / 14), (x) => `M${x} 0h7L${round(x * 0.45 + 3)} ${-h}h-3Z`),
    color,
    0.35,
  );

// Stepping by two irrational numbers scatters evenly, and the same way every time.
export const speckled: Pattern = (color, w, h) =>
  fill(
    repeat(Math.round((w * h) / 150), (i) =>
      oval((((i * i * 0.7549) % 1) - 0.5) * w, -((i * 0.5698) % 1) * h, [0.8, 1, 1.6][i % 3] ?? 1),
    ),
    color,
    0.6,
  );

export const dotted: Pattern = (color, w, h) =>
  fill(
    tile(17, w, h, (x, y, odd) => (odd ? oval(x, y, 4.5) : '')),
    color,
  );

export const striped: Pattern = (color, w, h) =>
  line(
    across(w, Math.round(w / 26), (x) => `M${x} 9V${-h - 9}`),
    color,
    11,
  );

export const ticking: Pattern = (color, w, h) =>
  across(
    w,
    Math.round(w / 24),
    (x) => line(`M${x} 0V${-h}`, color, 4) + line(`M${x - 5} 0V${-h}M${x + 5} 0V${-h}`, color, 1),
  );

export const gingham: Pattern = (color, w, h) =>
  line(
    across(w, Math.round(w / 36) + 1, (x) => `M${x} 9V${-h - 9}`),
    color,
    18,
    0.5,
  ) +
  line(
    repeat(Math.ceil(h / 36) + 1, (i) => rule(w, -18 - i * 36)),
    color,
    18,
    0.5,
  );

export const windowpane: Pattern = (color, w, h) =>
  line(
    tile(38, w, h, (x, y) => `M${x - 19} ${y - 19}h38v38`),
    color,
    2,
    0.85,
  );

export const chequered: Pattern = (color, w, h) =>
  fill(
    tile(32, w, h, (x, y, odd) => (odd ? `M${x - 16} ${y}h32v-32h-32Z` : '')),
    color,
  );

export const diamonds: Pattern = (color, w, h) =>
  line(
    tile(56, w, h, (x, y) => `M${x} ${y}l28 -28l-28 -28l-28 28Z`),
    color,
    3,
  ) +
  fill(
    tile(56, w, h, (x, y) => `M${x} ${y - 19}l9 -9l-9 -9l-9 9Z`),
    color,
  );

export const chevrons: Pattern = (color, w, h) =>
  line(
    tile(24, w, h, (x, y) => `M${x - 12} ${y}l12 -12l12 12`),
    color,
    4,
    0.85,
  );

export const scalloped: Pattern = (color, w, h) =>
  line(
    tile(18, w, h, (x, y, odd) => (odd ? `M${x - 18} ${y}a18 18 0 0 1 36 0` : '')),
    color,
    2.2,
  );

export const arched: Pattern = (color, w, h) =>
  repeat(4, (i) => {
    const r = round(w * (0.07 + i * 0.095));
    return line(
      `M${-r} 9V${-h * 0.38}a${r} ${r} 0 0 1 ${2 * r} 0V9`,
      color,
      round(w * 0.05),
      1 - i * 0.15,
    );
  });

export const sunrise: Pattern = (color, w, h) =>
  fill(`M${-w * 0.27} ${-h * 0.5}a9 9 0 0 1 ${w * 0.54} 0Z`, color) +
  repeat(4, (i) =>
    line(`M${-w * (0.34 - i * 0.08)} ${14 + i * 15 - h * 0.5}H${w * (0.34 - i * 0.08)}`, color, 6),
  );
