import type { Color } from './palette.ts';
import { fill, line, oval, place, repeat } from './pen.ts';

const leaf = 'M0 0C-11 -10 -9 -27 0 -38C9 -27 11 -10 0 0Z';

/** A leafy twig that grows up from the origin. */
export function twig(length: number, turn: number, color: Color = 'moss'): string {
  const leaves = repeat(Math.floor((length - 22) / 17), (i) =>
    place(0, 10 + i * 17 - length, fill(leaf, color), { turn: i % 2 ? 48 : -48, scale: 0.85 }),
  );
  const tip = place(0, -length, fill(leaf, color), { scale: 0.8 });
  return place(0, 10, line(`M0 0V${-length}`, color, 2) + leaves + tip, { turn });
}

/** A stem that bends towards one round flower head. */
export function flower(length: number, lean: number, color: Color): string {
  const petals = repeat(9, (i) => place(0, 0, fill(oval(0, -11, 4.5, 8), color), { turn: i * 40 }));
  return (
    line(`M0 10Q0 ${-length * 0.6} ${lean} ${-length}`, 'moss', 2) +
    place(lean, -length, petals + fill(oval(0, 0, 5.5), 'ink'))
  );
}

/** A fan of broad leaves. */
export function houseplant(): string {
  const blade = (length: number, turn: number, color: Color): string => {
    const head = fill(leaf, color) + line('M0 0V-30', 'chalk', 0.5, 0.5);
    const stalk = line(`M0 0V${-length}`, color, 3) + place(0, 2 - length, head, { scale: 2.7 });
    return place(0, 22, stalk, { turn });
  };
  return (
    blade(62, -44, 'sage') +
    blade(66, 42, 'sage') +
    blade(112, 2, 'sage') +
    blade(78, -21, 'moss') +
    blade(70, 20, 'moss')
  );
}

export function pear(color: Color): string {
  const body = 'M0 0C-40 0 -38 -40 -22 -56C-14 -66 -15 -84 0 -84S14 -66 22 -56C38 -40 40 0 0 0Z';
  return (
    line('M0 -82q0 -10 6 -16', 'ink', 2.5) +
    fill(body, color) +
    place(3, -90, fill(leaf, 'moss'), { turn: 70, scale: 0.7 })
  );
}
