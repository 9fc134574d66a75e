import type { Color } from './palette.ts';
import { across, fill, line, oval, place, repeat } from './pen.ts';
import { shadow, wallShadow } from './scene.ts';
import { baseOf, block, solid, type Finish, type Outline } from './solid.ts';

function pillow(width: number, height: number): Outline {
  const [x, h] = [width / 2, height];
  // Each side swells in the middle and is pinched towards the corners.
  const path =
    `M${-x} -12q-2 10 9 8C${30 - x} -12 ${-x / 2} 0 0 0S${x - 30} -12 ${x - 9} -4q11 2 9 -8` +
    `C${x - 12} -40 ${x} ${-h * 0.3} ${x - 2} ${-h / 2}S${x - 20} ${44 - h} ${x - 6} ${9 - h}q2 -11 -9 -8` +
    `C${x - 44} ${16 - h} ${x / 2} ${10 - h} 0 ${12 - h}S${44 - x} ${16 - h} ${15 - x} ${1 - h}q-11 -3 -9 8` +
    `C${20 - x} ${44 - h} ${4 - x} ${-h * 0.7} ${2 - x} ${-h / 2}S${12 - x} -40 ${-x} -12Z`;
  return { path, width, height };
}

function plump(width: number, height: number, finish: Finish): string {
  const creases = [-1, 1].map((side) => {
    const x = side * (width / 2 - 16);
    return `M${x} -16q${-side * 10} -14 ${-side * 26} -22M${x} ${14 - height}q${-side * 10} 16 ${-side * 28} 26`;
  });
  return solid(pillow(width, height), finish) + line(creases.join(''), 'ink', 2, 0.16);
}

/** Hangs down from the origin. */
function fringe(width: number, color: Color, length = 18): string {
  return line(
    across(width - 6, Math.round(width / 7), (x, i) => `M${x} 0l${(i % 3) - 1} ${length}`),
    color,
    2.4,
  );
}

const rail = (y: number, width: number): string =>
  line(`M${-width / 2} ${y}h${width}`, 'oak', 9) +
  fill(oval(-width / 2, y, 8) + oval(width / 2, y, 8), 'oak');

function hanging(width: number, height: number, finish: Finish): string {
  const cloth = block(width, height, 5);
  const folds = `M${-width * 0.22} -6q6 ${-height * 0.4} 2 ${-height * 0.7}M${width * 0.16} -6q-5 ${-height * 0.3} -2 ${-height * 0.5}`;
  return wallShadow(cloth.path) + solid(cloth, finish) + line(folds, 'ink', 5, 0.05);
}

export function cushion(finish: Finish): string {
  return shadow(230) + place(0, 3, plump(250, 244, finish));
}

export function cushionPair(front: Finish, back: Color): string {
  return (
    shadow(260) +
    place(-22, -8, plump(216, 236, back), { turn: -3 }) +
    place(14, 6, plump(264, 150, front))
  );
}

export function roundCushion(color: Color): string {
  const gathers = repeat(18, (i) =>
    place(0, -118, line(`M0 -14q14 -40 4 ${i % 2 ? -70 : -96}`, 'ink', 2, 0.2), { turn: i * 20 }),
  );
  const body = solid({ path: oval(0, -118, 124, 118), width: 248, height: 236 }, color);
  return (
    shadow(180) +
    body +
    gathers +
    fill(oval(1, -116, 16), 'ink', 0.2) +
    fill(oval(0, -118, 13), color)
  );
}

export function pouf(finish: Finish, top: Color): string {
  return (
    shadow(240) +
    place(-8, -150, plump(150, 112, top), { turn: -5 }) +
    solid(block(256, 156, 56), finish)
  );
}

/** Folded cloths, from the bottom of the pile up. */
export function pile(...finishes: Finish[]): string {
  const layers = finishes.map((finish, i) => {
    const width = 256 - i * 16;
    const fold = line(`M${width / 2 - 3} -26H${40 - width / 2}`, 'ink', 2.5, 0.25);
    return place(i % 2 ? 5 : -3, -i * 52, solid(block(width, 53, 24), finish) + fold);
  });
  return shadow(240) + layers.join('');
}

/** A blanket over a rail, with its back half showing below. */
export function blanket(finish: Finish): string {
  const color = baseOf(finish);
  const back =
    fringe(190, color) + hanging(190, 268, color) + fill(block(190, 268, 5).path, 'ink', 0.16);
  return (
    rail(-334, 280) +
    place(8, -72, back) +
    place(-4, -116, fringe(196, 'chalk') + hanging(196, 226, finish))
  );
}

export function towels(left: Finish, right: Finish): string {
  return (
    rail(-316, 300) +
    place(-58, -76, hanging(128, 248, left)) +
    place(66, -116, hanging(116, 208, right))
  );
}

/** A rug, shown on the wall. */
export function rug(width: number, border: Color, field: Finish): string {
  const ends =
    fringe(width, 'chalk', 16) + place(0, -288, fringe(width, 'chalk', 16), { turn: 180 });
  const body = block(width, 288, 3);
  return place(
    0,
    -68,
    wallShadow(body.path) +
      ends +
      solid(body, border) +
      place(0, -16, solid(block(width - 32, 256, 1), field)),
  );
}

export function tapestry(finish: Finish, tassels: Color): string {
  const cord = line('M-104 -312L0 -372L104 -312', 'ink', 2) + fill(oval(0, -372, 5), 'brass');
  return (
    cord + rail(-310, 240) + place(0, -112, fringe(190, tassels, 44) + hanging(190, 205, finish))
  );
}

export function apron(finish: Finish, straps: Color): string {
  const path = 'M-96 0Q0 10 96 0L86 -160Q50 -172 46 -244H-46Q-50 -172 -86 -160Z';
  const ties =
    'M-40 -242C-40 -330 40 -330 40 -242M-86 -156c-34 20 -14 70 -30 112M86 -156c34 24 12 60 28 96';
  const pocket = place(
    0,
    -58,
    solid(block(92, 60, 6), straps) + line('M0 -58V-4', 'ink', 1.5, 0.25),
  );
  const body = solid({ path, width: 192, height: 244 }, finish);
  return place(
    0,
    -62,
    fill(oval(0, -301, 8), 'oak') + wallShadow(path) + line(ties, straps, 6) + body + pocket,
  );
}

export function curtains(finish: Finish): string {
  const path = 'M-40 0q20 8 40 0t34 0C30 -60 10 -110 -8 -138C40 -180 72 -260 76 -340H-40Z';
  const folds = line(
    'M-20 -334Q-20 -200 -30 -140L-24 -4M12 -334Q8 -210 -24 -140L-4 -4M46 -334Q36 -220 -16 -140L16 -8',
    'ink',
    2.5,
    0.16,
  );
  const panel = place(
    -88,
    -20,
    solid({ path, width: 156, height: 340 }, finish) + folds + line('M-40 -136l33 -3', 'brass', 7),
  );
  return `${rail(-358, 296)}${panel}<g transform="scale(-1 1)">${panel}</g>`;
}
