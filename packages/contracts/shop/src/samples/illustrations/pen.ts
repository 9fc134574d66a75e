// Shapes are SVG fragments. Each stands on its origin, so heights are negative y.
import { colors, type Color } from './palette.ts';

export const round = (value: number): number => Math.round(value * 10) / 10;

export function fill(path: string, color: Color, opacity = 1): string {
  return `<path d="${path}" fill="${colors[color]}" opacity="${opacity}"/>`;
}

export function line(path: string, color: Color, width: number, opacity = 1): string {
  return `<path d="${path}" fill="none" stroke="${colors[color]}" stroke-width="${width}" opacity="${opacity}"/>`;
}

export function place(x: number, y: number, shape: string, { turn = 0, scale = 1 } = {}): string {
  return `<g transform="translate(${round(x)} ${round(y)}) rotate(${round(turn)}) scale(${scale})">${shape}</g>`;
}

export function repeat(count: number, draw: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => draw(index)).join('');
}

/** Draws at even steps across `width`, centred on 0 and with both ends included. */
export function across(
  width: number,
  count: number,
  draw: (x: number, index: number) => string,
): string {
  return repeat(count, (index) => draw(round((index / (count - 1) - 0.5) * width), index));
}

/** The path of an ellipse. */
export function oval(x: number, y: number, rx: number, ry = rx): string {
  return `M${round(x - rx)} ${round(y)}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0Z`;
}

/** The path of a rounded rectangle that stands on the origin. */
export function slab(width: number, height: number, r: number): string {
  const [w, h] = [width - 2 * r, height - 2 * r];
  return `M${-w / 2} 0h${w}q${r} 0 ${r} ${-r}v${-h}q0 ${-r} ${-r} ${-r}h${-w}q${-r} 0 ${-r} ${r}v${h}q0 ${r} ${r} ${r}Z`;
}
