import type { Color } from './palette.ts';
import { fill, line, oval, place } from './pen.ts';
import { beam, glow, shadow } from './scene.ts';
import { baseOf, block, solid, turned, type Finish, type Outline } from './solid.ts';

const ball = (r: number): Outline => ({ path: oval(0, -r, r), width: 2 * r, height: 2 * r });

const dome = (r: number, height: number): Outline => ({
  path: `M${-r} 0a${r} ${height} 0 0 1 ${2 * r} 0Z`,
  width: 2 * r,
  height,
});

export const shades = {
  empire: turned([108, 0], [50, 118]),
  drum: turned([88, 0], [82, 112]),
  cone: turned([128, 0], [14, 96]),
  dome: dome(116, 104),
  bell: turned([92, 0], [72, 34], [60, 96], [38, 134], [12, 144]),
  lantern: turned([34, 0], [94, 40], [114, 102], [94, 164], [34, 204]),
  pod: turned([26, 0], [66, 56], [74, 130], [58, 206], [24, 254]),
};

export const bases = {
  gourd: turned([34, 0], [64, 40], [56, 92], [22, 128], [16, 146]),
  column: block(76, 150, 12),
  bobbin: turned([30, 0], [50, 32], [22, 70], [38, 100], [17, 130], [14, 148]),
};

/** A shade with its bulb, and the light that falls from it. */
function lit(shade: Outline, finish: Finish, reach: number): string {
  const bulb = Math.min(20, Math.round(shade.width / 7));
  return beam(shade.width - 8, reach) + fill(oval(0, 0, bulb), 'light') + solid(shade, finish);
}

const globe = (r: number): string =>
  glow(-r, r * 1.7) +
  solid(ball(r), 'light') +
  glow(-r, r * 0.9) +
  line(ball(r).path, 'ochre', 1.5, 0.45);

export function tableLamp(base: Outline, glaze: Finish, shade: Outline, cloth: Finish): string {
  const top = -base.height - 22;
  return (
    glow(top - 40, 180) +
    shadow(base.width) +
    place(0, top, beam(shade.width - 8, 150)) +
    line(`M0 -20V${top}`, 'brass', 8) +
    solid(base, glaze) +
    place(0, top, solid(shade, cloth))
  );
}

export function mushroomLamp(finish: Finish): string {
  const stem = solid(turned([54, 0], [42, 50], [28, 160]), finish);
  return (
    shadow(110) +
    place(0, -152, beam(222, 140)) +
    stem +
    place(0, -152, solid(shades.dome, baseOf(finish)))
  );
}

export function globeLamp(finish: Finish): string {
  return (
    shadow(130) + place(0, -84, globe(84)) + solid(turned([68, 0], [60, 50], [44, 100]), finish)
  );
}

export function pendant(shade: Outline, finish: Finish): string {
  const cap = place(0, 3 - shade.height, solid(block(24, 26, 5), 'brass'));
  return place(0, -172, line('M0 -40V-260', 'ink', 2.5) + cap + lit(shade, finish, 190));
}

/** A paper shade that glows all over: hung, or on three wire legs. */
export function paperLantern(shade: Outline, finish: Finish, mount: 'cord' | 'legs'): string {
  const y = mount === 'cord' ? -96 : -44;
  const support =
    mount === 'cord'
      ? line('M0 -200V-430', 'ink', 2.5)
      : shadow(100) + line('M-20 -46L-44 0M20 -46L44 0M0 -46V-6', 'ink', 3);
  const rims = line(`M-26 0h52M-24 ${-shade.height}h48`, 'oak', 7);
  const middle = -shade.height / 2;
  return (
    place(0, y, glow(middle, 200)) +
    support +
    place(0, y, solid(shade, finish) + glow(middle, shade.width * 0.42) + rims)
  );
}

export function pendantTrio(...colors: [Color, Color, Color]): string {
  const shade = turned([44, 0], [36, 44], [10, 84]);
  const drop = (x: number, y: number, color: Color): string =>
    place(x, y, line('M0 -40V-330', 'ink', 2) + lit(shade, color, 120));
  return drop(-92, -196, colors[0]) + drop(92, -238, colors[2]) + drop(0, -128, colors[1]);
}

export function tripodLamp(cloth: Finish): string {
  const legs = line('M0 -250L4 -12', 'plum', 6, 0.6) + line('M-6 -250L-66 4M6 -250L66 4', 'oak', 8);
  return (
    glow(-280, 160) +
    shadow(140) +
    place(0, -252, beam(150, 170)) +
    legs +
    place(0, -252, solid(turned([80, 0], [70, 100]), cloth))
  );
}

export function arcLamp(color: Color): string {
  const stem = line('M-92 -20V-240C-92 -384 66 -384 66 -290', 'brass', 5);
  return (
    place(66, -240, lit(dome(62, 56), color, 220)) +
    stem +
    place(-92, 0, shadow(80) + solid(block(68, 36, 5), 'chalk'))
  );
}

export function deskLamp(color: Color): string {
  const head = place(0, 74, lit(turned([56, 0], [44, 38], [20, 62], [17, 88]), color, 170));
  const joints = fill(oval(-104, -142, 9) + oval(10, -262, 8), 'brass');
  const arm = line('M-56 -14L-104 -142L10 -262', color, 8);
  return (
    place(14, -262, head, { turn: -24 }) +
    place(-56, 0, shadow(110) + solid(dome(56, 24), color)) +
    arm +
    joints
  );
}

export function wallLamp(finish: Finish): string {
  const arm = line('M-92 -206H-62Q-42 -206 -42 -228V-270C-42 -336 44 -336 44 -270', 'brass', 6);
  const mount = place(
    -96,
    -168,
    line('M0 0V90', 'brass', 1.5) + fill(oval(0, 94, 5), 'oak') + solid(block(24, 76, 11), 'brass'),
  );
  return arm + mount + place(44, -198, lit(turned([72, 0], [26, 82]), finish, 170));
}

export function branchLamp(color: Color): string {
  const stems = line(
    'M0 -10V-280M0 -110H-46Q-72 -110 -72 -140M0 -166H46Q72 -166 72 -196',
    color,
    6,
  );
  const globes =
    place(-72, -136, globe(38)) + place(72, -192, globe(38)) + place(0, -270, globe(38));
  return shadow(100) + stems + globes + solid(dome(50, 22), color);
}
