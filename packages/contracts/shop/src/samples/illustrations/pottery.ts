import type { Color } from './palette.ts';
import { fill, line, oval, place, repeat } from './pen.ts';
import { flower, pear, twig } from './plants.ts';
import { glow, shadow, wallShadow } from './scene.ts';
import { baseOf, block, solid, turned, type Finish, type Outline } from './solid.ts';

export const forms = {
  moon: turned([42, 0], [81, 35], [94, 84], [79, 134], [40, 168], [33, 177], [35, 190]),
  bottle: turned([44, 0], [66, 46], [62, 108], [26, 164], [16, 204], [20, 238]),
  urn: turned([34, 0], [56, 60], [78, 140], [62, 190], [32, 216], [31, 246], [43, 270]),
  bud: turned([22, 0], [40, 30], [34, 66], [13, 92], [14, 112]),
  planter: turned([54, 0], [74, 46], [80, 128]),
};
const cup = turned([26, 0], [49, 22], [57, 68]);

/** Any turned form, with whatever grows out of its mouth. */
export function vase(form: Outline, finish: Finish, contents = ''): string {
  return shadow(form.width * 0.85) + place(0, -form.height, contents) + solid(form, finish);
}

export function amphora(finish: Finish): string {
  const handles = 'M28 -240C84 -256 100 -206 68 -166M-28 -240C-84 -256 -100 -206 -68 -166';
  return line(handles, baseOf(finish), 11) + vase(forms.urn, finish);
}

export function budVases(left: Finish, middle: Finish, right: Finish): string {
  const tall = turned([28, 0], [36, 50], [30, 116], [13, 146], [14, 176]);
  const squat = turned([20, 0], [42, 30], [34, 62], [13, 76], [13, 86]);
  return (
    place(0, -8, vase(tall, middle, flower(104, 14, 'ochre'))) +
    place(-82, 4, vase(forms.bud, left, flower(92, -18, 'chalk'))) +
    place(80, 8, vase(squat, right, twig(92, 12)))
  );
}

export function jug(finish: Finish): string {
  const path =
    'M-52 0C-92 -60 -76 -120 -54 -160C-44 -184 -56 -212 -78 -232C-40 -236 -10 -222 46 -226C34 -196 40 -176 50 -156C72 -116 86 -60 52 0Z';
  const handle = line('M42 -196C122 -216 128 -112 66 -82', baseOf(finish), 15);
  return place(-10, 0, handle + vase({ path, width: 156, height: 234 }, finish));
}

export function mug(finish: Finish): string {
  const steam = line('M-18 -20c-20 -26 18 -40 0 -72M16 -22c-22 -34 20 -54 0 -98', 'chalk', 5, 0.85);
  const handle = line('M66 -126C140 -140 140 -36 66 -44', baseOf(finish), 18);
  return place(
    -14,
    0,
    handle + vase(turned([58, 0], [72, 20], [74, 80], [72, 160]), finish, steam),
  );
}

export function cups(...finishes: Finish[]): string {
  const stack = finishes.map((finish, i) => {
    const side = i % 2 ? -1 : 1;
    const handle = line(
      `M${52 * side} -54c${40 * side} -6 ${32 * side} 36 ${-8 * side} 32`,
      baseOf(finish),
      8,
    );
    return place(side * 2, -10 - i * 54, handle + solid(cup, finish), { turn: i ? side * 4 : 0 });
  });
  const saucer = solid(turned([44, 0], [72, 5], [92, 15]), 'chalk');
  return place(0, 0, shadow(130) + stack.reverse().join('') + saucer, { scale: 1.12 });
}

export function teapot(finish: Finish): string {
  const color = baseOf(finish);
  const spout = fill(
    'M-76 -34C-126 -44 -116 -100 -146 -128l22 -4C-100 -116 -104 -92 -74 -92Z',
    color,
  );
  const handle = line('M-56 -128C-78 -274 78 -274 56 -128', 'oak', 10);
  const lid = fill(oval(0, -30, 11), color) + solid(turned([48, 0], [34, 14], [4, 22]), color);
  const body = turned([56, 0], [90, 40], [88, 96], [52, 140]);
  return place(12, 0, handle + spout + vase(body, finish, place(0, -1, lid)));
}

export function fruitBowl(finish: Finish): string {
  const fruit =
    place(-40, 28, pear('sage'), { turn: -24, scale: 1.1 }) +
    place(50, 30, pear('clay'), { turn: 26, scale: 1.05 }) +
    place(4, 16, pear('ochre'), { turn: 3, scale: 1.2 });
  const bowl = turned([26, 0], [92, 28], [128, 88]);
  return (
    vase(turned([52, 0], [30, 20], [26, 52]), baseOf(finish)) +
    place(0, -134, fruit) +
    place(0, -46, solid(bowl, finish))
  );
}

export function bowls(...finishes: Finish[]): string {
  const stack = finishes.map((finish, i) => {
    const radius = 126 - i * 22;
    return place(
      0,
      -i * 56,
      solid(turned([radius * 0.4, 0], [radius * 0.84, 38], [radius, 98 - i * 6]), finish),
    );
  });
  return shadow(170) + stack.reverse().join('');
}

/** A plate on a stand, seen face on. */
export function plate(rim: Finish, well: Finish): string {
  const disc = (r: number): Outline => ({ path: oval(0, -r, r), width: 2 * r, height: 2 * r });
  return (
    shadow(150) +
    place(0, -14, wallShadow(disc(128).path) + solid(disc(128), rim)) +
    place(0, -52, solid(disc(90), well) + line(disc(90).path, 'ink', 1.5, 0.14)) +
    line('M-56 -2l10 -40M56 -2l-10 -40M-52 -12H52', 'oak', 8)
  );
}

export function jars(large: Finish, small: Finish): string {
  const jar = (width: number, height: number, finish: Finish): string => {
    const lid = fill(oval(0, -24, 11), 'oak') + solid(block(width - 12, 16, 5), 'oak');
    return vase(block(width, height, 16), finish, lid);
  };
  return place(-42, -6, jar(132, 206, large)) + place(62, 10, jar(112, 116, small));
}

export function candlesticks(...colors: Color[]): string {
  return repeat(colors.length, (i) => {
    const h = [104, 156, 72][i] ?? 100;
    const holder = turned(
      [36, 0],
      [16, h * 0.22],
      [11, h * 0.42],
      [21, h * 0.62],
      [11, h * 0.8],
      [20, h],
    );
    const flame = glow(-124, 46) + fill('M0 -108c-12 -4 -8 -18 0 -32c8 14 12 28 0 32Z', 'ochre');
    const candle = flame + line('M0 -102v-10', 'ink', 1.5) + solid(block(15, 104, 2), 'chalk');
    return place((i - 1) * 80, i === 1 ? -6 : 6, vase(holder, colors[i] ?? 'clay', candle));
  });
}
