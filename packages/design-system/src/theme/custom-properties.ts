import type { Palette, Theme } from './tokens.ts';

/** Flattens a theme into custom properties. Each colour holds both variants; CSS picks one. */
export function customProperties({ light, dark, ...groups }: Theme): Map<string, string> {
  const color = Object.fromEntries(
    Object.entries(light).map(([name, value]) => [
      name,
      `light-dark(${value}, ${dark[name as keyof Palette]})`,
    ]),
  );
  return new Map(
    Object.entries({ color, ...groups }).flatMap(([group, tokens]) =>
      Object.entries(tokens).map(([name, value]) => [`--m-${group}-${kebabCase(name)}`, value]),
    ),
  );
}

function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}
