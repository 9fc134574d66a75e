import { grounds, type Ground } from './palette.ts';
import { oval, place, round } from './pen.ts';

const gradients =
  '<linearGradient id="light"><stop stop-color="#fff" stop-opacity=".16"/>' +
  '<stop offset=".45" stop-color="#fff" stop-opacity="0"/>' +
  '<stop offset=".46" stop-color="#40200f" stop-opacity="0"/>' +
  '<stop offset="1" stop-color="#40200f" stop-opacity=".1"/></linearGradient>' +
  '<radialGradient id="glow"><stop stop-color="#fff6d8" stop-opacity=".95"/>' +
  '<stop offset="1" stop-color="#fff6d8" stop-opacity="0"/></radialGradient>' +
  '<linearGradient id="beam" x2="0" y2="1"><stop stop-color="#fff6d8" stop-opacity=".85"/>' +
  '<stop offset="1" stop-color="#fff6d8" stop-opacity="0"/></linearGradient>';

const niches = {
  arch: 'M62 392V206a138 138 0 0 1 276 0V392Z',
  disc: oval(200, 236, 148),
  window:
    'M128 84l92 -22v118l-92 22ZM230 60l92 -22v118l-92 22ZM128 212l92 -22v118l-92 22ZM230 188l92 -22v118l-92 22Z',
};

/** Stands a shape on the floor of a 400 by 500 room, and returns the SVG document. */
export function scene(ground: Ground, niche: keyof typeof niches, shape: string): string {
  const tint = grounds[ground];
  return (
    '<svg xmlns="http://www.w3.org/2000/svg" width="800" height="1000" viewBox="0 0 400 500" stroke-linecap="round" stroke-linejoin="round">' +
    `<defs>${gradients}</defs>` +
    `<path d="M0 0h400v500H0Z" fill="${tint.wall}"/>` +
    `<path d="${niches[niche]}" fill="${tint.niche}"/>` +
    `<path d="M0 384h400v116H0Z" fill="${tint.floor}"/>` +
    `${place(200, 420, shape)}</svg>`
  );
}

/** What an object of this width casts on the floor. */
export function shadow(width: number): string {
  return `<path d="${oval(round(width * 0.1), 0, round(width * 0.56), 8)}" fill="#40200f" opacity=".14"/>`;
}

/** What a hanging object casts on the wall. */
export function wallShadow(path: string): string {
  return `<path d="${path}" transform="translate(9 7)" fill="#40200f" opacity=".11"/>`;
}

export function glow(y: number, radius: number): string {
  return `<path d="${oval(0, y, radius)}" fill="url(#glow)"/>`;
}

/** Light that falls from an opening at the origin. */
export function beam(width: number, length: number): string {
  const spread = length * 0.32;
  return `<path d="M${-width / 2} 0h${width}l${spread} ${length}H${-width / 2 - spread}Z" fill="url(#beam)"/>`;
}
