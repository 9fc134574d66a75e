import type { Color } from './palette.ts';
import type { Pattern } from './patterns.ts';
import { fill, round, slab } from './pen.ts';

/** A colour, with or without a pattern in a second one. */
export type Finish = Color | readonly [base: Color, pattern: Pattern, accent: Color];

/** A closed path that stands on the origin, with its size. */
export interface Outline {
  readonly path: string;
  readonly width: number;
  readonly height: number;
}

export const baseOf = (finish: Finish): Color => (typeof finish === 'string' ? finish : finish[0]);

/** Paints an outline, lit from the left like everything else. */
export function solid({ path, width, height }: Outline, finish: Finish): string {
  const id = `c${fingerprint(path)}`;
  const pattern = typeof finish === 'string' ? '' : finish[1](finish[2], width, height);
  const shift = round(Math.min(width * 0.13, 20));
  return (
    fill(path, baseOf(finish)) +
    `<clipPath id="${id}"><path d="${path}"/></clipPath>` +
    // The outline, less a copy of it moved towards the light, is the side in shade.
    `<mask id="${id}m"><path d="${path}" fill="#fff"/><path d="${path}" transform="translate(${-shift})"/></mask>` +
    `<g clip-path="url(#${id})">${pattern}</g>` +
    `<path d="${path}" fill="url(#light)"/>` +
    `<path d="${path}" fill="#40200f" opacity=".1" mask="url(#${id}m)"/>`
  );
}

export function block(width: number, height: number, radius: number): Outline {
  return { path: slab(width, height, radius), width, height };
}

type Point = readonly [radius: number, height: number];

/** Turns a profile, as on a potter's wheel: a smooth curve through its points, from foot to lip. */
export function turned(...profile: [Point, Point, ...Point[]]): Outline {
  const right = profile.map(([radius, height]): Point => [radius, -height]);
  const left = right.map(([x, y]): Point => [-x, y]).reverse();
  return {
    path: `M${curveThrough(right)}L${curveThrough(left)}Z`,
    width: 2 * Math.max(...profile.map(([radius]) => radius)),
    height: Math.max(...profile.map(([, height]) => height)),
  };
}

/** Each handle follows the line between its point's neighbours, for a third of the segment. */
function curveThrough(points: Point[]): string {
  const handle = (from: Point, to: Point, behind: Point = from): string => {
    const [dx, dy] = [to[0] - behind[0], to[1] - behind[1]];
    const reach = Math.hypot(to[0] - from[0], to[1] - from[1]) / Math.hypot(dx, dy) / 2.9;
    return `${round(from[0] + dx * reach)},${round(from[1] + dy * reach)}`;
  };
  return points
    .map((to, i) => {
      const from = points[i - 1];
      if (!from) return to.join();
      return `C${handle(from, to, points[i - 2])} ${handle(to, from, points[i + 1])} ${to.join()}`;
    })
    .join('');
}

/** Names an outline by its shape, so that two in one picture get different clip paths. */
function fingerprint(path: string): string {
  let hash = 0;
  for (let at = 0; at < path.length; at++) hash = (hash * 31 + path.charCodeAt(at)) >>> 0;
  return hash.toString(36);
}
